/** Gives properties and enum values names that are valid in both TypeScript and GraphQL. */

import {
  assignNames,
  attribute,
  error,
  type FieldContext,
  type Model,
  warning,
} from '../../../pack-api/index.js';
import { isPackOn } from '../../shared/other-packs.js';
import { typeGraphql } from '../comments/attributes.js';
import type { GraphqlContext } from '../context.js';
import { asciiName } from '../words.js';
import { placeOf } from './class-names.js';
import type { EnumValue, Shape } from './shapes.js';

/** A class cannot have a property `constructor`. A class whose `toString` has another type cannot have decorators. */
const RESERVED_KEYS: ReadonlySet<string> = new Set(Object.getOwnPropertyNames(Object.prototype));
/** The keys that Prisma adds next to the fields of a model. */
const PRISMA_KEYS = 'AND OR NOT _all _count _avg _sum _min _max _relevance'.split(' ');
const RESERVED_VALUES: ReadonlySet<string> = new Set(['true', 'false', 'null']);

/** The GraphQL name of each field that is renamed. */
export function fieldAliases(
  models: readonly Model[],
  context: GraphqlContext,
): Map<FieldContext, string> {
  const { flavour, project, report } = context;
  const aliases = new Map<FieldContext, string>();
  for (const { fields } of models) {
    const taken = new Set([...fields.map(({ name }) => name), ...RESERVED_KEYS, ...PRISMA_KEYS]);
    for (const field of fields) {
      const chosen = attribute(field, typeGraphql, 'field')?.name ?? field.name;
      const isChosen = chosen !== field.name;
      if (isChosen && !flavour.instantiates) {
        const message = `NestJS passes arguments to resolvers under their GraphQL names, so \`${field.name}\` is not renamed.`;
        const fix = 'Rename the field in the schema; `@map` keeps its name in the database.';
        if (!isPackOn(project, 'typegraphql'))
          report(warning('graphql-no-effect', field.at, message, fix));
      } else if (isChosen && taken.has(chosen)) {
        const message = `\`${field.name}\` cannot be renamed to \`${chosen}\`, because that name is reserved or already used in the model.`;
        report(error('graphql-name-clash', field.at, message, 'Choose another name.'));
      } else if (isChosen) {
        taken.add(chosen);
        aliases.set(field, chosen);
        continue;
      }
      if (canHold(field.name)) continue;
      const name = freeName(field.name, taken);
      const message = `\`${field.name}\` cannot be used as a name here, so it is generated as \`${name}\`.`;
      const fix = 'Rename it in the schema; `@map` keeps its name in the database.';
      report(warning('renamed', field.at, message, fix));
      aliases.set(field, name);
    }
  }
  return aliases;
}

/** Whether the name is valid both as a class property and as a GraphQL field. */
export function canHold(name: string): boolean {
  return !RESERVED_KEYS.has(name) && asciiName(name) === name;
}

function freeName(wanted: string, taken: Set<string>): string {
  let name = asciiName(wanted);
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

/** The GraphQL name of each visible enum value. Prisma still gets the original name. */
export function valueKeys(
  shape: Shape,
  aliases: ReadonlyMap<FieldContext, string>,
  context: GraphqlContext,
): Map<EnumValue, string> {
  const wanted = shape.values
    .filter(({ isHidden }) => !isHidden)
    .map((value) => ({
      value,
      name: (value.field && aliases.get(value.field)) ?? asciiName(value.name),
      at: (value.node ?? value.field)?.at ?? placeOf(shape, context),
    }));
  const names = assignNames(wanted, RESERVED_VALUES, context.report);
  return new Map([...names].map(([{ value }, name]) => [value, name]));
}
