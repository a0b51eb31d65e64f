import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.js';
import { counted } from '../../diagnostics/words.js';
import { portablePath } from '../disk/paths.js';
import { withUnixEndings } from '../files/record.js';
import { withSources } from '../project/environment.js';
import { sortBlocks } from './adopt-blocks.js';
import { leftBlocks, movedBlocks, nextSteps } from './adopt-report.js';
import { asUnedited, tryMoving } from './adopt-trial.js';
import { printDifferences } from './differences.js';
import { editFiles } from './edit-files.js';
import { errorCount, write } from './generate.js';
import { openSchema, type SchemaOptions } from './open-schema.js';
import { paint, showDiagnostics, type Terminal } from './terminal.js';

export interface AdoptOptions extends SchemaOptions {
  readonly dryRun?: boolean;
}

/**
 * Moves each block that has a preset to prisma-emit. It changes only the schema, and only if every block generates
 * without errors.
 */
export async function adopt(options: AdoptOptions, terminal: Terminal): Promise<number> {
  const { cwd, out, err } = terminal;
  const say = (paragraphs: readonly string[]): void => out.write(`${paragraphs.join('\n\n')}\n`);
  const opened = await openSchema(options, terminal);
  const { run } = opened;
  if (!run) return write({ ...opened, jobs: [] }, terminal);

  const { movable, left } = sortBlocks(run);
  if (movable.length === 0) {
    showDiagnostics(opened.diagnostics, opened.environment, terminal);
    const hint = run.blocks.length > 0 ? '' : ' To add a new block, run `prisma-emit init`.';
    say([`No generator block is left to move.${hint}`, ...leftBlocks(left)]);
    return 0;
  }

  const trial = await tryMoving(run, movable);
  const asOnDisk = withSources(trial.run.environment, opened.environment.sources());
  const refuse = (more: readonly Diagnostic[]): number => {
    const diagnostics = [...opened.diagnostics, ...asUnedited(trial), ...more];
    showDiagnostics(diagnostics, asOnDisk, terminal);
    const count = paint(err, 'red', counted(errorCount(diagnostics), 'error'));
    err.write(`${count}. No block was moved, and nothing was changed.\n`);
    return 1;
  };
  if (hasErrors(trial.diagnostics)) return refuse([]);

  const report = [
    ...(await movedBlocks(trial, paint(out, 'green', options.dryRun ? 'Would move' : 'Moved'))),
    ...leftBlocks(left),
    ...(await nextSteps(trial, left, options.dryRun ? 'After the move:' : 'Next:')),
  ];
  if (options.dryRun) {
    showDiagnostics([...opened.diagnostics, ...asUnedited(trial)], asOnDisk, terminal);
    const differences = trial.edited.map(({ before, after }) => ({
      name: portablePath(cwd, before.path),
      before: withUnixEndings(before.text),
      after: withUnixEndings(after.text),
    }));
    await printDifferences(differences, out);
    out.write('\n');
    say([...report, 'Nothing was changed. To move, run this without `--dry-run`.']);
    return 0;
  }

  const faults: Diagnostic[] = [];
  const edits = trial.edited.map(({ before: { path, text }, splices }) => ({
    path,
    read: text,
    splices,
  }));
  if (!editFiles(edits, cwd, (fault) => faults.push(fault))) return refuse(faults);
  showDiagnostics(opened.diagnostics, opened.environment, terminal);
  showDiagnostics(trial.diagnostics, trial.run.environment, terminal);
  say(report);
  return 0;
}
