import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { hasHeader, withHeader } from '../../code/header.js';
import { type Report, warning } from '../../diagnostics/diagnostic.js';
import { entryOf, isWithin, portablePath, realPath } from '../disk/paths.js';
import type { Job } from './job.js';
import { couldBeListed } from './places.js';
import { hashOf, type Listing, RECORD_NAME } from './record.js';

export interface Removal {
  readonly path: string;
  readonly before: Buffer;
}

/** The listed files that are no longer generated, and that are provably still as we wrote them. */
export function planRemovals(
  job: Job,
  listed: Listing,
  wanted: ReadonlySet<string>,
  report: Report,
): Removal[] {
  const { folder, environment } = job;
  const realFolder = realPath(folder);
  const removals: Removal[] = [];
  const refuse = (name: string): void => {
    const message = `\`${RECORD_NAME}\` lists ${JSON.stringify(name)}, which prisma-emit cannot have written, so it is left alone.`;
    report(
      warning(
        'foreign-entry',
        job.at,
        message,
        'Check who changed the record. The entry is dropped.',
      ),
    );
  };
  const keep = (path: string, why: string): void => {
    const message = `\`${portablePath(environment.cwd, path)}\` is no longer generated, but ${why}, so it is kept.`;
    report(
      warning(
        'kept-file',
        job.at,
        message,
        'Delete it if it is not needed. To make it yours for good, remove any generated-by header.',
      ),
    );
  };

  for (const [name, hash] of listed) {
    if (wanted.has(name)) continue;
    const path = resolve(folder, name);
    if (!couldBeListed(name, folder) || environment.inputs.has(path)) {
      refuse(name);
      continue;
    }
    const stats = entryOf(path);
    if (!stats) continue;
    if (!stats.isFile()) {
      keep(path, 'it is not a plain file now');
      continue;
    }
    const before = readFileSync(path);
    const text = before.toString();
    if (hashOf(text) !== hash) keep(path, 'it has been edited');
    else if (hasHeader(text)) removals.push({ path, before });
    else if (withHeader(path, '') !== '') refuse(name);
    else if (isWithin(realFolder, realPath(dirname(path)))) removals.push({ path, before });
    else keep(path, 'it lies outside the output folder and has no header');
  }
  return removals;
}
