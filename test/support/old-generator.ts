import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './places.js';
import { datamodelOf, providerOf } from './prisma-engine.js';
import { startsProgram } from './project.js';

/** Runs a generator of `peers`, as the Prisma CLI would, in one process. A job has a `project`, a `config` and an `output`. */
export async function runOldGenerator(
  name,
  jobs,
  peers = join(ROOT, 'test/peers/types/node_modules'),
  cwd = ROOT,
) {
  startsProgram();
  const folder = join(peers, name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const program = join(folder, typeof bin === 'string' ? bin : Object.values(bin)[0]);
  const child = spawn(process.execPath, [program], { cwd, stdio: ['pipe', 'ignore', 'pipe'] });
  const replies = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  try {
    for (const [id, { project, config = {}, output }] of jobs.entries()) {
      const files = project.schemaFiles;
      const params = {
        generator: { config, output: { value: project.path(output) } },
        schemaPath: project.schemaPath,
        datasources: [{ provider: providerOf(files) }],
        dmmf: { datamodel: datamodelOf(files) },
      };
      child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id, method: 'generate', params })}\n`);
      const { value } = await replies.next();
      if (JSON.parse(value).error) throw new Error(`${name} failed on ${output}: ${value}`);
    }
  } finally {
    child.kill();
  }
}
