/** Drizzle 0.4x builds the alias of a nested query from its whole path, and PostgreSQL cuts names to 63 bytes. */
import { type Model, warning } from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';
import type { Link } from './links.js';

/** If an alias has this length, the aliases nested in it are cut to the same name. */
const FULL = 63;
/** Any cycle of relations reaches the limit at some depth, so only queries of a usual depth are checked. */
const DEPTH = 3;

/** The relation fields that a query follows, and the bytes that they add to the alias of the second-deepest query. */
interface Path {
  readonly links: readonly Link[];
  readonly bytes: number;
}

export function warnOfLongAliases(context: DrizzleContext): void {
  const { dialect, options, names, isV1, report } = context;
  if (isV1 || dialect.name !== 'pg' || !options.exportRelations) return;
  const links = [...context.links].filter(([{ kind }]) => kind !== 'view');
  const keysOf = (model: Model, { field, through }: Link): string[] => [
    names.key(model, field.name),
    ...(through ? [names.joinRelation(through.table, through.far)] : []),
  ];
  const size = (keys: string[]): number => Buffer.byteLength(keys.join('')) + keys.length;

  // Keep each model's two longest paths, because one of them may only return to the previous model.
  let longest = new Map<Model, Path[]>();
  for (let depth = 1; depth <= DEPTH; depth++) {
    const shorter = longest;
    const pathOf = (model: Model, link: Link): Path => {
      const keys = keysOf(model, link);
      const rest = shorter
        .get(link.target)
        ?.find(({ links: [next] }) => next?.field.name !== link.type.opposite);
      return rest
        ? { links: [link, ...rest.links], bytes: size(keys) + rest.bytes }
        : { links: [link], bytes: size(keys.slice(0, -1)) };
    };
    longest = new Map(
      links.map(([model, all]) => [
        model,
        all
          .filter(({ target }) => target.kind !== 'view')
          .map((link) => pathOf(model, link))
          .sort((a, b) => b.bytes - a.bytes)
          .slice(0, 2),
      ]),
    );
    for (const [model, [path]] of longest) {
      const [first] = path?.links ?? [];
      if (!path || !first || Buffer.byteLength(names.of(model)) + path.bytes < FULL) continue;
      const steps = [model.name, ...path.links.map(({ field }) => field.name)].join('.');
      report(
        warning(
          'alias-too-long',
          first.field.at,
          `On Drizzle 0.45, a nested query along \`${steps}\` fails or returns wrong rows, because PostgreSQL cuts its aliases to ${FULL} bytes and they become equal.`,
          'Use a join or a second query for this path, or upgrade to Drizzle 1.0.',
        ),
      );
      return;
    }
  }
}
