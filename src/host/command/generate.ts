import { dirname } from 'node:path';
import type { Diagnostic, Report } from '../../diagnostics/diagnostic.js';
import { counted } from '../../diagnostics/words.js';
import { isSystemError, isWithin, portablePath, upFrom } from '../disk/paths.js';
import { type Changes, planChanges, readFolder } from '../files/changes.js';
import { cannotWrite } from '../files/commit.js';
import type { Job } from '../files/job.js';
import { save } from '../files/save.js';
import { type Opened, openBlocks, type SchemaOptions } from './open-schema.js';
import { paint, showDiagnostics, type Terminal } from './terminal.js';

/** The jobs of the blocks that have no error. Nothing is written yet. */
export interface Planned extends Opened {
  readonly jobs: readonly Job[];
}

const INTERRUPTED = 130;

export async function generate(options: SchemaOptions, terminal: Terminal): Promise<number> {
  return write(await plan(await openBlocks(options, terminal)), terminal);
}

export async function plan(opened: Opened): Promise<Planned> {
  const jobs: Job[] = [];
  for (const block of opened.run?.blocks ?? []) {
    const prepared = await opened.run?.prepare(block);
    for (const diagnostic of prepared?.diagnostics ?? []) opened.diagnostics.push(diagnostic);
    if (prepared?.job) jobs.push(prepared.job);
  }
  return { ...opened, jobs };
}

/** Reports what would stop a job from being saved, and writes nothing. */
export async function checkFolder(job: Job, report: Report): Promise<void> {
  try {
    const { diagnostics } = await planChanges(job, readFolder(job.folder));
    diagnostics.filter(({ severity }) => severity === 'error').forEach(report);
  } catch (thrown) {
    if (!isSystemError(thrown)) throw thrown;
    report(cannotWrite(job, { path: thrown.path ?? job.folder }, thrown));
  }
}

/** Saves each job, prints the diagnostics and one line of summary, and returns the exit code. */
export async function write(planned: Planned, terminal: Terminal): Promise<number> {
  const { diagnostics, environment } = planned;
  const saved = new Map<Job, Changes>();
  // A handler runs only between a block's changes, so Ctrl-C leaves no block half-written.
  const onInterrupt = (): never => process.exit(INTERRUPTED);
  process.on('SIGINT', onInterrupt);
  try {
    for (const job of planned.jobs) {
      const changes = await save(job, (diagnostic) => diagnostics.push(diagnostic));
      if (changes) saved.set(job, changes);
    }
  } finally {
    process.off('SIGINT', onInterrupt);
  }

  showDiagnostics(diagnostics, environment, terminal);
  if (saved.size > 0) terminal.out.write(summary(saved, terminal));
  if (errorCount(diagnostics) === 0) return 0;
  const outcome = saved.size > 0 ? 'A block with an error wrote nothing' : 'Nothing was written';
  const count = counted(errorCount(diagnostics), 'error');
  terminal.err.write(`${paint(terminal.err, 'red', count)}. ${outcome}.\n`);
  return 1;
}

/** Counts distinct errors. Blocks that share a schema find the same errors in it, and each is shown once. */
export function errorCount(diagnostics: readonly Diagnostic[]): number {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return new Set(errors.map((diagnostic) => JSON.stringify(diagnostic))).size;
}

function summary(saved: ReadonlyMap<Job, Changes>, { cwd, out, startedAt }: Terminal): string {
  const total = (count: (changes: Changes) => number): number =>
    [...saved.values()].reduce((sum, changes) => sum + count(changes), 0);
  const folders = new Set([...saved.keys()].flatMap(placesOf).map((at) => portablePath(cwd, at)));
  const counts = [
    `${total(({ writes }) => writes.length)} written`,
    `${total(({ unchanged }) => unchanged)} unchanged`,
    `${total(({ removals }) => removals.length)} removed`,
  ];
  const time = Math.round(performance.now() - startedAt);
  return `${paint(out, 'green', 'Generated')} ${[...folders].join(', ')}: ${counts.join(', ')} in ${time} ms\n`;
}

function placesOf(job: Job): string[] {
  return [placeOf(job), ...job.clientFiles.map(({ folder }) => folder)];
}

/** Returns the output folder. If all the files are outside it, returns the nearest folder that contains them all. */
function placeOf({ folder, files }: Job): string {
  const [first] = files;
  if (!first || files.some(({ path }) => isWithin(folder, path))) return folder;
  const holdsAll = (at: string): boolean => files.every(({ path }) => isWithin(at, path));
  return upFrom(dirname(first.path)).find(holdsAll) ?? folder;
}
