import { error, hasErrors } from '../../diagnostics/diagnostic.js';
import { counted } from '../../diagnostics/words.js';
import { explain, isSystemError, portablePath } from '../disk/paths.js';
import { planChanges, readFolder } from '../files/changes.js';
import type { Job } from '../files/job.js';
import { withUnixEndings } from '../files/record.js';
import { type Difference, printDifferences } from './differences.js';
import { errorCount, plan } from './generate.js';
import { type Opened, openBlocks, type SchemaOptions } from './open-schema.js';
import { paint, showDiagnostics, type Terminal } from './terminal.js';

/** Reports what `generate` would write or remove. Differences in line endings are ignored, because Git may cause them. */
export async function check(options: SchemaOptions, terminal: Terminal): Promise<number> {
  const { out, err } = terminal;
  const planned = await plan(await openBlocks(options, terminal));
  const stale: Difference[] = [];
  for (const job of planned.jobs) {
    for (const difference of await differencesOf(job, planned)) stale.push(difference);
  }

  showDiagnostics(planned.diagnostics, planned.environment, terminal);
  if (stale.length > 0) {
    await printDifferences(stale, out);
    const count = `${counted(stale.length, 'file')} ${stale.length === 1 ? 'is' : 'are'} stale`;
    out.write(`${paint(out, 'red', count)}. Run \`prisma-emit generate\`.\n`);
  }
  const errors = errorCount(planned.diagnostics);
  if (errors > 0) err.write(`${paint(err, 'red', counted(errors, 'error'))}.\n`);
  if (errors > 0 || stale.length > 0) return 1;
  const count = planned.jobs.reduce(
    (sum, job) => sum + job.files.length + job.clientFiles.length,
    0,
  );
  out.write(`${paint(out, 'green', 'Up to date')}: ${counted(count, 'file')}\n`);
  return 0;
}

async function differencesOf(
  job: Job,
  { diagnostics, environment }: Opened,
): Promise<Difference[]> {
  const nameOf = (path: string): string => portablePath(environment.cwd, path);
  const textOf = (bytes: Buffer | null): string | null => bytes && withUnixEndings(String(bytes));
  try {
    const changes = await planChanges(job, readFolder(job.folder));
    // Skip the warnings: they describe changes that `generate` makes, and this command changes nothing.
    for (const diagnostic of changes.diagnostics) {
      if (diagnostic.severity === 'error') diagnostics.push(diagnostic);
    }
    if (hasErrors(changes.diagnostics)) return [];
    return [
      ...changes.writes.map(({ path, before, text }) => ({
        name: nameOf(path),
        before: textOf(before),
        after: withUnixEndings(text),
      })),
      ...changes.removals.map(({ path, before }) => ({
        name: nameOf(path),
        before: textOf(before),
        after: null,
      })),
    ].filter(({ before, after }) => before !== after);
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    const { cause, fix } = explain(thrown);
    const message = `\`${nameOf(thrown.path ?? job.folder)}\` cannot be read: ${cause}.`;
    diagnostics.push(error('cannot-read', job.at, message, fix));
    return [];
  }
}
