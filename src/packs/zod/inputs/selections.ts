/** `select`, `include` and `omit`, and the aggregates to compute. Prisma derives them from what a query returns. */
import { type Code, code, join, literal } from '../../../pack-api/index.js';
import type { ClientModel, OutputMember, OutputType } from '../../shared/client.js';
import type { MemberView } from '../input-views.js';
import { z } from '../symbols.js';
import { type InputsContext, memberView, type Planned, prismaType, schemaOf } from './context.js';
import { unionSchema } from './unions.js';

const FLAG = code`${z}.boolean()`;
const TRUE = code`${z}.literal(true)`;

/** The suffix after `Select` and `Include` in a type's name. */
const ENDINGS: Readonly<Partial<Record<OutputType['purpose'], string>>> = {
  row: '',
  createdRow: 'CreateManyAndReturn',
  updatedRow: 'UpdateManyAndReturn',
};

/** The arguments and rules that are derived from an operation's result type. */
export interface Selection {
  readonly members: readonly MemberView[];
  readonly rules: readonly Code[];
}

export function returnsRows({ purpose }: OutputType): boolean {
  return purpose in ENDINGS;
}

/** The schemas that select from one kind of row. */
export function* rowSelections(row: OutputType, context: InputsContext): Generator<Planned> {
  const { helper } = context.scope;
  const model = row.model as ClientModel;
  const planned = (
    id: string,
    members: readonly MemberView[],
    rules: readonly Code[],
    type = id,
  ): Planned => ({
    id,
    kind: 'selection',
    model: model.source,
    type: prismaType(type, context),
    members,
    rules,
  });
  const shown = shownMembers(row, context);
  const views = (members: readonly OutputMember[]): MemberView[] =>
    members.map((member) =>
      memberView(member.name, selected(member, context), member.field?.source),
    );
  const ending = ENDINGS[row.purpose];
  yield planned(`${model.name}Select${ending}`, views(shown), [helper.picksOne]);
  const included = shown.filter(isIncluded);
  if (hasInclude(shown, context))
    yield planned(`${model.name}Include${ending}`, isShallow(context) ? [] : views(included), []);
  if (row.purpose !== 'row') return;

  const own = shown.filter((member) => !isIncluded(member));
  const flags = own.map(({ name, field }) => memberView(name, FLAG, field?.source));
  if (context.hasOmit)
    yield planned(`${model.name}Omit`, flags, [code`${helper.leavesOne}(${flags.length})`]);
  const { members, rules } = selectionOf(row, context);
  if (context.scope.options.allArguments || isHeld(model, context))
    yield planned(`${model.name}Args`, members, rules, `${model.name}DefaultArgs`);

  const counts = shown.find(({ field }) => !field)?.value;
  if (counts?.kind !== 'output') return;
  const counted = shownMembers(counts.type, context);
  const filters = counted.map(({ name, field, args }) => {
    if (!context.scope.options.allArguments) return memberView(name, FLAG, field?.source);
    const options = context.access
      .kept(args)
      .map((arg) => code`${arg.name}: ${unionSchema(arg.union, context)}`);
    const filtered = code`${helper.input}(() => ({ ${join(options)} }))`;
    return memberView(name, code`${helper.either}(${FLAG}, ${filtered})`, field?.source);
  });
  const id = countsId(counts.type, context);
  yield planned(`${id}Select`, filters, [helper.picksOne], `${counts.name}Select`);
  const select = memberView('select', schemaOf(`${id}Select`));
  const fill = [selecting(`${id}Select`, counted, context)];
  yield planned(`${id}Args`, [select], fill, `${counts.name}DefaultArgs`);
}

export function selectionOf(row: OutputType, context: InputsContext): Selection {
  const { name } = row.model as ClientModel;
  const ending = ENDINGS[row.purpose];
  const shown = shownMembers(row, context);
  const select = `${name}Select${ending}`;
  const members = [
    memberView('select', schemaOf(select)),
    ...(hasInclude(shown, context)
      ? [memberView('include', schemaOf(`${name}Include${ending}`))]
      : []),
    ...(context.hasOmit ? [memberView('omit', schemaOf(`${name}Omit`))] : []),
  ];
  const hides = context.access.hidesByDefault(row.model as ClientModel);
  const own = shown.filter((member) => !isIncluded(member));
  return {
    members,
    rules: [hides ? selecting(select, own, context) : code`${context.scope.helper.selecting}()`],
  };
}

/** For a method whose arguments have no `select`. It still must not return a hidden field. */
export function blindSelection(result: OutputType, context: InputsContext): Selection {
  const model = result.model as ClientModel;
  if (!returnsRows(result) || !context.access.hidesByDefault(model))
    return { members: [], rules: [] };
  const own = shownMembers(result, context).filter((member) => !isIncluded(member));
  return { members: [], rules: [selecting(`${model.name}Select`, own, context)] };
}

/** Whether a relation or a composite field of some model can contain this model. */
function isHeld(model: ClientModel, { client, scope }: InputsContext): boolean {
  const holds = ({ fields }: ClientModel): boolean =>
    [...fields.values()].some(({ target }) => target === model);
  return (
    scope.provider === 'mongodb' ||
    [...model.fields.values()].some(({ isRelation }) => isRelation) ||
    client.models.some(holds)
  );
}

/** Adds a `select` of these members to a query that has none, so that the query returns no hidden field. */
function selecting(
  select: string,
  members: readonly OutputMember[],
  { scope }: InputsContext,
): Code {
  return code`${scope.helper.selecting}(() => ${schemaOf(select)}, ${literal(members.map(({ name }) => name))})`;
}

/** `_count`, `_avg` and the others of `aggregate` and `groupBy`. */
export function* aggregateSelections(
  result: OutputType,
  context: InputsContext,
): Generator<Planned> {
  for (const { type, fields } of aggregatesOf(result, context))
    yield {
      id: aggregateId(type),
      kind: 'selection',
      model: type.model?.source ?? null,
      type: prismaType(`${aggregateId(type)}Type`, context),
      members: fields.map(({ name, field }) => memberView(name, TRUE, field?.source)),
      rules: [context.scope.helper.picksOne],
    };
}

export function aggregatesOf(
  result: OutputType,
  context: InputsContext,
): { name: string; type: OutputType; fields: OutputMember[]; schema: Code }[] {
  return result.members().flatMap(({ name, field, value }) => {
    if (field || value.kind !== 'output') return [];
    const fields = value.type
      .members()
      .filter((each) => !each.field || context.access.allows(each.field, 'selections'));
    const one = schemaOf(aggregateId(value.type));
    const schema = name === '_count' ? code`${context.scope.helper.either}(${TRUE}, ${one})` : one;
    return fields.length > 0 ? { name, type: value.type, fields, schema } : [];
  });
}

/** Prisma capitalizes the model's name in this type. The combined layout does not. */
function countsId({ name, model, ending }: OutputType, { scope }: InputsContext): string {
  return model && scope.options.layout === 'combined' ? `${model.name}${ending}` : name;
}

function aggregateId({ name }: OutputType): string {
  return name.replace(/OutputType$/, 'Input');
}

function shownMembers(type: OutputType, context: InputsContext): OutputMember[] {
  return type.members().filter(({ field, value }) => {
    if (field) return context.access.allows(field, 'reads');
    return value.kind === 'output' && shownMembers(value.type, context).length > 0;
  });
}

/** Without `allArguments`, on MongoDB nothing can be included, and a list that is selected cannot be filtered. */
function isShallow({ scope }: InputsContext): boolean {
  return scope.provider === 'mongodb' && !scope.options.allArguments;
}

function hasInclude(shown: readonly OutputMember[], context: InputsContext): boolean {
  return shown.some((member) => isIncluded(member) || (isShallow(context) && member.field?.target));
}

/** Whether the member belongs in `include`: it is a relation or `_count`. */
function isIncluded({ field }: OutputMember): boolean {
  return field?.isRelation ?? true;
}

/** `true` asks for a whole row. So it is parsed with the row's arguments schema, which leaves out the hidden fields. */
function selected({ field, value, args }: OutputMember, context: InputsContext): Code {
  if (value.kind !== 'output') return FLAG;
  const { helper } = context.scope;
  const target = field?.target;
  if (!target) return code`${helper.related}(${schemaOf(`${countsId(value.type, context)}Args`)})`;
  if (field.isRelation && field.isList && !isShallow(context))
    return code`${helper.related}(${schemaOf(`${target.name}FindManyArgs`)})`;
  const filter = context.access.kept(args).find(({ name }) => name === 'where');
  const where =
    filter && context.scope.options.allArguments ? [unionSchema(filter.union, context)] : [];
  return code`${helper.related}(${join([schemaOf(`${target.name}Args`), ...where])})`;
}
