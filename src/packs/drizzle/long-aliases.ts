/** Drizzle 0.4x names a nested query after the whole path to it, and PostgreSQL keeps 63 bytes of a name. */
import { type Model, warning } from '../../pack-api/index.js';
import type { DrizzleContext } from './context.js';
import type { Link } from './links.js';

/** An alias of this length is cut to the same name as those nested in it. */
const FULL = 63;
/** Any cycle of relations gets there in the end, so only queries of a usual depth count. */
const DEPTH = 3;

/** The relation fields that a query follows, and the bytes that they add to the alias of the last query that has one nested in it. */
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

  // Each model's two longest paths, since one of them may only lead back to where a query came from.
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
          `On Drizzle 0.45, a \`with\` that follows \`${steps}\` goes wrong, since PostgreSQL cuts its aliases to the same ${FULL} bytes.`,
          'For such a path use a join or a second query, or move to Drizzle 1.0.',
        ),
      );
      return;
    }
  }
}
