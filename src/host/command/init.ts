import { hasErrors, type Report } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { portablePath } from '../disk/paths.js';
import { parseAndValidate } from '../prisma/valid-schema.js';
import { diskEnvironment, withSources } from '../project/environment.js';
import { Run } from '../run/run.js';
import { editFiles } from './edit-files.js';
import { checkFolder, type Planned, plan, write } from './generate.js';
import { adviceFor } from './init-advice.js';
import { type InitChoices, withNewBlock } from './init-block.js';
import { openSchema, type SchemaOptions } from './open-schema.js';
import { paint, type Terminal } from './terminal.js';

export interface InitOptions extends SchemaOptions, InitChoices {}

/** Adds a block if there is none, and generates. The schema is changed only if the new block has no errors. */
export async function init(options: InitOptions, terminal: Terminal): Promise<number> {
  const { cwd, out } = terminal;
  const opened = await openSchema(options, terminal);
  const { run, diagnostics } = opened;
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  if (!run) return write({ ...opened, jobs: [] }, terminal);

  const [present] = run.blocks;
  if (present) {
    const name = portablePath(cwd, present.source.path);
    out.write(
      `${name} already has the block \`${present.name}\`, so the schema was not changed.\n`,
    );
    if (options.packs !== undefined || options.output !== undefined)
      out.write('To change its `packs` or its `output`, edit the block.\n');
    return finish(await plan(opened), terminal);
  }

  const added = withNewBlock(run, options, report);
  if (!added) return write({ ...opened, jobs: [] }, terminal);
  const edited = new Source(added.path, added.text);
  const sources = run.files.map(({ source }) => (source.path === added.path ? edited : source));
  const environment = withSources(diskEnvironment(cwd, run.environment.variables), sources);
  const files = parseAndValidate(sources, report);
  const planned = await plan({
    environment,
    diagnostics,
    run: hasErrors(diagnostics) ? null : new Run(files, environment),
  });
  for (const job of planned.jobs) await checkFolder(job, report);

  if (!hasErrors(diagnostics))
    editFiles([{ path: added.path, added: added.appended }], cwd, report);
  if (hasErrors(diagnostics)) return write({ ...planned, jobs: [] }, terminal);
  const heading = `${paint(out, 'green', 'Added')} to ${portablePath(cwd, added.path)}:`;
  out.write(`${heading}\n\n${added.block.replace(/^/gm, '  ')}\n\n`);
  return finish(planned, terminal);
}

async function finish(planned: Planned, terminal: Terminal): Promise<number> {
  const status = await write(planned, terminal);
  for (const line of planned.run ? await adviceFor(planned.run) : [])
    terminal.out.write(`${line}\n`);
  return status;
}
