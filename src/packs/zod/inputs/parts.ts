/** All the schemas of `zod_inputs`, with their names. */
import { type Code, code, join, literal, toIdentifier } from '../../../pack-api/index.js';
import type { EnumType } from '../../shared/client.js';
import type { InputPart, MemberView, WordsView } from '../input-views.js';
import { z } from '../symbols.js';
import { argumentsOf } from './arguments.js';
import { type InputsContext, inputSchemaSymbol, type Planned, schemaOf } from './context.js';
import { inputTypes } from './input-types.js';

/** An input from which other inputs of the same model may be derived by leaving out members. */
interface Base {
  readonly planned: Planned;
  readonly members: ReadonlySet<MemberView>;
}

export function inputParts(context: InputsContext): InputPart[] {
  const { client, entities, scope } = context;
  const bases = new Map<Planned['model'], Base[]>();
  const partOf = (planned: Planned): InputPart => {
    const { id, kind, model, type, members, rules } = planned;
    const exported = { id, kind, model, type, name: declared(id), helper: scope.helper };
    const earlier = bases.get(model) ?? [];
    const base = kind === 'input' ? earlier.find((each) => holds(each, planned)) : undefined;
    if (base) {
      const kept = new Set(members);
      const omitted = base.planned.members.filter((member) => !kept.has(member));
      const names = omitted.map(({ name }) => literal(name));
      return { ...exported, template: 'without', base: schemaOf(base.planned.id), omitted: names };
    }
    if (kind === 'input' && members.some(({ source }) => source))
      bases.set(model, [...earlier, { planned, members: new Set(members) }]);
    return { ...exported, template: 'input', members, rules };
  };
  const parts = [
    ...enumParts(context),
    ...Array.from(inputTypes(context), partOf),
    ...client.models
      .filter(({ name }) => entities.has(name))
      .flatMap((model) => Array.from(argumentsOf(model, context), partOf)),
  ];
  // If two types have the same name, keep the first. Prisma Client cannot have both either.
  const seen = new Set<string>();
  return parts.filter(({ id }) => !seen.has(id) && seen.add(id));
}

export function enumParts(context: InputsContext): WordsView[] {
  return context.client.enums.flatMap((type) => wordsView(type, context));
}

/**
 * Whether `other` is the base without some members. Most of Prisma's inputs are a create or update input without one
 * relation, and writing them that way keeps the file small.
 */
function holds({ planned, members }: Base, other: Planned): boolean {
  const textOf = ({ rules }: Planned): string => join(rules).text;
  return (
    other.members.length > 1 &&
    other.members.length >= members.size / 2 &&
    other.members.every((member) => members.has(member)) &&
    textOf(planned) === textOf(other)
  );
}

function declared(id: string): Code {
  return inputSchemaSymbol.declare(id, toIdentifier(`${id}Schema`));
}

function wordsView(type: EnumType, { access, scope: { helper } }: InputsContext): WordsView | [] {
  const values = access.valuesOf(type);
  if (type.purpose === 'schema' || type.model?.source === null || values.length === 0) return [];
  const schema = values.includes('JsonNull')
    ? code`${helper.nullMarkers}(${join(values.map(literal))})`
    : code`${z}.enum(${literal(values)})`;
  const { name: id, model } = type;
  return {
    template: 'words',
    kind: 'enum',
    id,
    model: model?.source ?? null,
    name: declared(id),
    helper,
    schema,
  };
}
