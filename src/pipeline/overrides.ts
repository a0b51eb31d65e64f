/** The checks on the `templates` folder. */
import { dirname, join, posix } from 'node:path';
import { type Report, warning } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import type { BlockSettings } from '../options/settings.js';
import { fingerprint, stampOf } from '../pack-api/eject-stamp.js';
import { SHIPPED_PACKS } from '../packs/index.js';
import type { Environment } from './environment.js';
import type { LoadedPack } from './load-packs.js';

/** Warns of each file in the `templates` folder that replaces nothing, or whose original has changed since it was ejected. */
export function checkOverrides(
  packs: readonly LoadedPack[],
  { templates: folder, written, at: blockAt }: BlockSettings,
  environment: Environment,
  report: Report,
): void {
  if (!folder) return;
  if (!environment.exists(folder)) {
    const fix =
      'Correct the path, or run `prisma-emit eject <pack>/<template>` to create the folder.';
    const at = written.get('templates')?.at ?? blockAt;
    report(warning('idle-template', at, 'This folder does not exist.', fix));
  }
  const overrides = new Map(
    environment.templatesIn(folder).map((name) => [name, environment.read(join(folder, name))]),
  );
  const originals = new Map(
    packs.flatMap((pack) =>
      environment
        .templatesIn(pack.folder)
        .map((name) => [`${pack.name}/${name}`, join(pack.folder, name)]),
    ),
  );
  // The user's own partials: those that a template in this folder uses, and that no pack has.
  const ownPartials = [...overrides]
    .flatMap(([name, source]) =>
      Array.from(
        source?.text.matchAll(/partial\(\s*['"`]([^'"`]+?)(?:\.eta)?['"`]/g) ?? [],
        ([, asked]) => {
          const plain = posix.join(posix.dirname(name), `${asked}.eta`);
          return [plain, plain.replace(/[^/]+$/, '_$&')];
        },
      ),
    )
    .filter((spellings) => !spellings.some((name) => originals.has(name)))
    .flat();
  const isUsedOtherwise = (name: string): boolean => {
    const path = join(folder, name);
    const [first = ''] = name.split('/');
    // Another block may share the folder. The folder may also contain whole packs and numbered templates.
    return (
      (Object.hasOwn(SHIPPED_PACKS, first) && !packs.some((pack) => pack.name === first)) ||
      ownPartials.includes(name) ||
      [...originals.values()].includes(path) ||
      [...written.values()].some(
        ({ at, items }) => join(dirname(at.file), items[0]?.text ?? '') === path,
      )
    );
  };

  for (const [name, source] of overrides) {
    const original = originals.get(name);
    if (source && original) checkStamp(name, source, environment.read(original), report);
    if (!source || original || isUsedOtherwise(name)) continue;
    const names = [...originals.keys()];
    const fix = nearest(name, names)
      ? didYouMean(name, names)
      : 'Name it `<pack>/<template>.eta`, as `prisma-emit eject` does, or remove it.';
    report(
      warning(
        'idle-template',
        source.span(0, 1),
        `\`${name}\` matches no template, so it has no effect.`,
        fix,
      ),
    );
  }
}

function checkStamp(name: string, source: Source, original: Source | null, report: Report): void {
  const stamp = stampOf(source.text);
  const now = original && fingerprint(original.text);
  if (!stamp || !now || stamp.original === now) return;
  const command = `prisma-emit eject ${name.replace(/\.eta$/, '')}`;
  const fix = stamp.isEdited
    ? `See the differences with \`${command} --diff\`, copy the changes that you need, and write \`${now}\` here.`
    : `You have not edited this copy. Delete it, or run \`${command}\` again.`;
  const start = source.text.indexOf(stamp.original);
  const at = source.span(start, start + stamp.original.length);
  report(
    warning(
      'stale-template',
      at,
      'The original of this template has changed since it was ejected.',
      fix,
    ),
  );
}
