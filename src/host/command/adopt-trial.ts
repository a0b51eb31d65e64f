/** Runs the schema as `adopt` would leave it, and writes nothing. */
import { type Diagnostic, hasErrors, type Report } from '../../diagnostics/diagnostic.js';
import { isClient } from '../../options/generators.js';
import { type KeptOption, keptOptions } from '../../options/presets/kept-options.js';
import { hasPackageAt } from '../disk/packages.js';
import type { Job } from '../files/job.js';
import { parseAndValidate } from '../prisma/valid-schema.js';
import { type DiskEnvironment, diskEnvironment, withSources } from '../project/environment.js';
import { Run } from '../run/run.js';
import type { Movable } from './adopt-blocks.js';
import { type EditedFile, editBlocks, placeBefore } from './adopt-edit.js';
import { checkFolder } from './generate.js';

export interface Moved extends Movable {
  /** The options that are set to `false` in it. */
  readonly kept: readonly KeptOption[];
  /** Null if it has an error, or must wait for Prisma Client. */
  readonly job: Job | null;
}

export interface Trial {
  readonly run: Run;
  readonly moved: readonly Moved[];
  readonly edited: readonly EditedFile[];
  /** Their positions refer to the edited text. */
  readonly diagnostics: readonly Diagnostic[];
}

export async function tryMoving(run: Run, movable: readonly Movable[]): Promise<Trial> {
  // Both runs share one environment, so that the user's code is loaded once and the DMMF is built once.
  const disk = diskEnvironment(run.environment.cwd, run.environment.variables);
  const plain = movable.map((move): Moved => ({ ...move, kept: [], job: null }));
  let trial = edit(run, plain, disk);
  const moved: Moved[] = [];
  for (const move of plain) moved.push({ ...move, kept: await keptIn(move, trial.run) });
  if (moved.some(({ kept }) => kept.length > 0)) trial = edit(run, moved, disk);

  const diagnostics = [...trial.diagnostics];
  const hasClient = run.generators.some(isClient);
  const report: Report = (found) => {
    if (!(hasClient && isAboutClientOnDisk(found))) diagnostics.push(found);
  };
  const jobs = new Map<string, Job>();
  for (const block of trial.run.blocks) {
    const { job, diagnostics: found } = await trial.run.prepare(block);
    found.forEach(report);
    if (!job) continue;
    await checkFolder(job, report);
    jobs.set(block.name, job);
  }
  return {
    ...trial,
    moved: moved.map((move) => ({ ...move, job: jobs.get(move.block.name) ?? null })),
    diagnostics,
  };
}

/** Returns the diagnostics with positions in the original schema, for when the edits are not saved. */
export function asUnedited({ diagnostics, edited }: Trial): Diagnostic[] {
  return diagnostics.map((found) => ({ ...found, at: found.at && placeBefore(found.at, edited) }));
}

function edit(run: Run, moved: readonly Moved[], disk: DiskEnvironment): Trial {
  const wanted = moved.map(({ block, tool, kept }): [string, Record<string, string>] => [
    block.name,
    {
      provider: '"prisma-emit"',
      preset: JSON.stringify(tool),
      ...Object.fromEntries(kept.map(({ name }) => [name, 'false'])),
    },
  ]);
  const edited = editBlocks(run.files, new Map(wanted));
  const sources = run.files.map(
    ({ source }) => edited.find(({ before }) => before === source)?.after ?? source,
  );
  const diagnostics: Diagnostic[] = [];
  const files = parseAndValidate(sources, (found) => diagnostics.push(found));
  const next = new Run(hasErrors(diagnostics) ? [] : files, withSources(disk, sources));
  return { run: next, moved, edited, diagnostics };
}

/** Returns the options to set to `false`. Options that the block or its config file already sets are not changed. */
async function keptIn({ block, tool, major }: Movable, run: Run): Promise<KeptOption[]> {
  const own = run.blocks.find(({ name }) => name === block.name);
  const { settings, diagnostics = [] } = own ? await run.render(own) : {};
  if (!settings) return [];
  const isSet = (name: string): boolean =>
    settings.written.has(name) || settings.written.has(`${settings.preset?.pack}_${name}`);
  return keptOptions(tool, {
    codes: diagnostics.map(({ code }) => code),
    major,
    hasPackage: hasPackageAt(settings.outputFolder),
  }).filter(({ name, others = [] }) => ![name, ...others].some(isSet));
}

/** The client may be missing, or contain the old tool's changes. `prisma generate` writes it again before our block runs. */
function isAboutClientOnDisk({ code }: Diagnostic): boolean {
  return ['no-client', 'client-shape', 'client-changed'].includes(code);
}
