/** Which file `prisma-emit sql` writes. */
import { basename, dirname, join, resolve } from 'node:path';
import { error, InputError } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Migrations } from '../../pipeline/environment.js';
import { namesIn, portablePath, realPath, statOf } from '../disk/paths.js';
import { inPrismaOrder, MIGRATION_FILE } from '../project/migrations.js';

const CREATE_ONE = 'Create one with `prisma migrate dev --create-only`.';

const folderName = ({ path }: Source): string => basename(dirname(path));

/** The migration that `--into` names: by its folder's name, with or without the timestamp, or by a path. */
export function pendingMigration(
  named: string,
  { folder, sources }: Migrations,
  cwd: string,
): Source {
  const path = realPath(resolve(cwd, named));
  const found = sources.findLast((source) => {
    const name = folderName(source);
    const isAtPath = [source.path, dirname(source.path)].some((place) => realPath(place) === path);
    return isAtPath || name === named.replace(/[\\/]$/, '') || name.replace(/^\d+_/, '') === named;
  });
  const last = sources.at(-1);
  if (!found || !last) {
    const message = `\`${portablePath(cwd, folder)}\` has no migration \`${named}\`.`;
    const fix = last ? didYouMean(named, [folderName(last)]) : CREATE_ONE;
    throw new InputError(error('wrong-migration', null, message, fix));
  }
  if (found !== last) {
    const message = `\`${folderName(found)}\` is not the last migration, so it has most likely been applied, and later ones build on it.`;
    const fix = `Name \`${folderName(last)}\` if that is not applied yet. Otherwise leave out \`--into\`, to get a new migration.`;
    throw new InputError(error('wrong-migration', null, message, fix));
  }
  const stray = found.text.indexOf('\uFFFD');
  if (stray >= 0) {
    const message = 'This byte is not UTF-8, and editing the file would change it.';
    throw new InputError(
      error('encoding', found.span(stray, stray + 1), message, 'Save the file as UTF-8.'),
    );
  }
  return found;
}

/** Its folder has the time in UTC, as Prisma's do, and sorts after all the others even if a clock was wrong. */
export function newMigrationPath(folder: string, now: Date): string {
  const stamp = (time: number): string =>
    new Date(time).toISOString().replace(/\D/g, '').slice(0, 14);
  const last =
    namesIn(folder)
      .filter((name) => statOf(join(folder, name))?.isDirectory())
      .sort(inPrismaOrder)
      .at(-1) ?? '';
  const lastTime = Date.parse(
    last.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d).*/s, '$1-$2-$3T$4:$5:$6Z'),
  );
  const isStamped = /^\d{14}/.test(last) && !Number.isNaN(lastTime);
  const name = `${stamp(isStamped ? Math.max(now.getTime(), lastTime + 1000) : now.getTime())}_directives`;
  return join(folder, inPrismaOrder(name, last) > 0 ? name : `${last}_directives`, MIGRATION_FILE);
}
