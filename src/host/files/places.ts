/** Where generated files may and may not go. */
import { isAbsolute, resolve } from 'node:path';
import { error, type Report, type Span } from '../../diagnostics/diagnostic.js';
import type { BlockSettings } from '../../options/settings.js';
import { isTooLarge, tooMuchOutput } from '../../pipeline/output-size.js';
import type { EmittedFile } from '../../pipeline/setup.js';
import { isWithin, portablePath, realPath } from '../disk/paths.js';
import type { DiskEnvironment } from '../project/environment.js';

/** Git's folder, and our record, locks, drafts and copies. */
const RESERVED = /(?:^|\/)(?:\.git|\.prisma-emit(?:\.json|-[^/]*))(?:\/|$)/i;

/** Where `prisma-client-js` goes when its block names no `output`. */
const DEFAULT_CLIENT = /[\\/]node_modules[\\/][.@]prisma[\\/]client(?:[\\/]|$)/;

export function outputAt({ written, at }: BlockSettings): Span {
  return written.get('output')?.at ?? at;
}

/** Whether a run could have put this name into the record of `folder`. */
export function couldBeListed(name: string, folder: string): boolean {
  return (
    !/[\x00-\x1f]/.test(name) &&
    !isAbsolute(name) &&
    !RESERVED.test(name) &&
    portablePath(folder, resolve(folder, name)) === name
  );
}

export function checkPlaces(
  files: readonly EmittedFile[],
  settings: BlockSettings,
  clients: readonly string[],
  { cwd, inputs }: DiskEnvironment,
  report: Report,
): void {
  const folder = settings.outputFolder;
  const realClients = clients.map(realPath);
  const isClients = (path: string): boolean =>
    DEFAULT_CLIENT.test(path) || [...clients, ...realClients].some((at) => isWithin(at, path));
  const refuse = (code: string, at: Span, path: string, why: string, fix: string): void =>
    report(error(code, at, `\`${portablePath(cwd, path)}\` ${why}.`, fix));
  const refuseClients = (at: Span, path: string): void => {
    const why = "is Prisma Client's folder or is inside it, and Prisma empties that folder";
    refuse('client-folder', at, path, why, 'Choose a folder outside the folder of Prisma Client.');
  };

  if (isClients(folder) || isClients(realPath(folder))) {
    refuseClients(outputAt(settings), folder);
    return;
  }
  const inClient = files.find(({ path }) => isClients(path));
  if (inClient) refuseClients(inClient.at, inClient.path);

  for (const { path, at } of files) {
    if (inputs.has(path))
      refuse('bad-path', at, path, 'is an input of this run', 'Choose another path.');
    else if (RESERVED.test(portablePath(folder, path)))
      refuse('bad-path', at, path, 'is reserved for Git or prisma-emit', 'Choose another path.');
  }
  if (isTooLarge(files)) report(tooMuchOutput(settings.at));
}
