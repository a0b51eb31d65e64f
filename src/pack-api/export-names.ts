import { toIdentifier, uniqueNames } from '../code/names.js';
import { type Report, type Span, warning } from '../diagnostics/diagnostic.js';

export interface WantedName {
  readonly name: string;
  /** The schema item that the name is for. */
  readonly at: Span;
}

/** Gives each item a unique name by the rule for clashing names, and warns about each name that had to change. */
export function assignNames<Item extends WantedName>(
  items: readonly Item[],
  reserved: ReadonlySet<string>,
  report: Report,
): Map<Item, string> {
  const names = uniqueNames(
    items.map(({ name }) => toIdentifier(name)),
    reserved,
  );
  return new Map(
    items.map((item, index) => {
      const name = names[index] as string;
      if (name !== item.name) {
        const cause =
          reserved.has(item.name) || toIdentifier(item.name) !== item.name
            ? 'cannot be used as a name here'
            : 'is taken';
        const fix = `Use \`${name}\`, or rename it in the schema; \`@map\` or \`@@map\` keeps its name in the database.`;
        report(
          warning(
            'renamed',
            item.at,
            `\`${item.name}\` ${cause}, so it is generated as \`${name}\`.`,
            fix,
          ),
        );
      }
      return [item, name];
    }),
  );
}
