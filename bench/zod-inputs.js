// `zod_inputs` beside zod-prisma-types: what the schemas cost the user's compiler, and a program that starts.
import { execSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { versionOf } from './peers.js';
import { BIN, measure, ROOT, sideBySide } from './processes.js';
import { Subject } from './subject.js';
import { synthetic } from './synth.js';
import { OPTIONS, TSC } from './types.js';

const PEER = 'zod-prisma-types';
/** The tests have it already. */
const PEERS = join(ROOT, 'test/peers/zod');
const PRISMA = join(ROOT, 'node_modules/prisma/build/index.js');

/** In seconds. */
const LONGEST_CHECK = 200;

/** The old tool imports a module that Prisma 7 no longer has. */
const OLD_RUNTIME = '@prisma/client/runtime/library';
const STAND_IN = `export * from '@prisma/client/runtime/client';
import { AnyNull, DbNull, JsonNull } from '@prisma/client/runtime/client';
export const objectEnumValues = { instances: { AnyNull, DbNull, JsonNull } };\n`;

async function generated() {
  const text = synthetic(100);
  const { folder, schemaPath } = new Subject('inputs', `// inputs\n${text}`);
  const blocks = {
    client: 'provider = "prisma-client"',
    ours: `provider = ${JSON.stringify(`node ${BIN}`)}\npacks = ["zod"]\nzod_inputs = true`,
    peer: `provider = ${JSON.stringify(`node ${join(PEERS, 'node_modules', PEER, 'dist/bin.js')}`)}`,
  };
  const written = Object.entries(blocks).map(
    ([name, lines]) => `generator ${name} {\n${lines}\noutput = "./${name}"\n}\n`,
  );
  writeFileSync(schemaPath, written.join('') + text);
  // The old tool reads the versions from here.
  const dependencies = {
    zod: versionOf('zod', ROOT),
    '@prisma/client': versionOf('@prisma/client', ROOT),
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  await measure([PRISMA, 'generate', '--schema', schemaPath], { cwd: folder });
  rmSync(join(folder, 'stopped'), { force: true });
  writeFileSync(join(folder, 'runtime.ts'), STAND_IN);
  return { folder, model: /^model (\w+)/m.exec(text)[1] };
}

/** The old tool's output has errors under Prisma 7, which must not end the run. Its check is stopped after some minutes. */
function compiler(folder, name) {
  const paths = { [OLD_RUNTIME]: ['./runtime.ts'] };
  const config = `tsconfig.${name}.json`;
  writeFileSync(
    join(folder, config),
    JSON.stringify({ compilerOptions: { ...OPTIONS, paths }, include: [name] }),
  );
  const check = `process.argv.splice(1, 0, 'tsc', '-p', '${config}'); require(${JSON.stringify(TSC)});`;
  const forgiving = `process.on('exit', () => { process.exitCode = 0; });
    try {
      vm.runInThisContext(${JSON.stringify(check)}, { timeout: ${LONGEST_CHECK * 1000} });
    } catch (error) {
      if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') console.log(error);
      else fs.writeFileSync('stopped', '');
    }`;
  return () =>
    measure(['--max-old-space-size=12000', '-e', name === 'peer' ? forgiving : check], {
      cwd: folder,
    });
}

async function program(folder, name, code) {
  const outfile = join(folder, `${name}.mjs`);
  await build({
    stdin: { contents: code, resolveDir: folder, loader: 'ts' },
    alias: {
      [OLD_RUNTIME]: join(folder, 'runtime.ts'),
      'decimal.js': join(PEERS, 'node_modules/decimal.js/decimal.mjs'),
    },
    // The old tool uses `Prisma` as a value, and imports it as a type.
    banner: {
      js: name === 'peer' ? "import * as Prisma from '@prisma/client/runtime/client';" : '',
    },
    bundle: true,
    packages: 'external',
    // A server loads the whole module, whatever it then uses.
    treeShaking: false,
    ignoreAnnotations: true,
    format: 'esm',
    logLevel: 'error',
    outfile,
  });
  return () => measure([outfile], { cwd: folder });
}

export async function zodinputs({ rounds }) {
  if (!existsSync(join(PEERS, 'node_modules')))
    execSync('npm ci --ignore-scripts --legacy-peer-deps', { cwd: PEERS, stdio: 'inherit' });
  const { folder, model } = await generated();
  const query = (from) => `import { ${model}FindManyArgsSchema as schema } from '${from}';
    schema.parse({ where: { OR: [{ name: { contains: 'a' } }, { name: 'b' }] }, orderBy: { name: 'asc' }, take: 10 });`;
  const compiled = await sideBySide(
    Object.fromEntries(['client', 'ours', 'peer'].map((name) => [name, compiler(folder, name)])),
    rounds,
  );
  const started = await sideBySide(
    {
      client: await program(folder, 'client', "import * as z from 'zod'; z.string().parse('a');"),
      ours: await program(folder, 'ours', query('./ours/zod-inputs')),
      peer: await program(folder, 'peer', query('./peer/index')),
    },
    rounds,
  );
  const row = (label, cell) => [label, ...[compiled, started].map(cell)];
  const isCut = (all) => all === compiled && existsSync(join(folder, 'stopped'));
  const cost = ({ cpu, memory }) => `${cpu.toFixed(2)} s, ${Math.round(memory)} MB`;
  return [
    ['100 models', 'TypeScript 5.9', 'Import, and parse one query'],
    row('The floor: Prisma Client alone; Zod alone', ({ client }) => cost(client)),
    row('**`zod_inputs`**', ({ ours }) => cost(ours)),
    row(
      `${PEER} ${versionOf(PEER, PEERS)}`,
      (all) => `${isCut(all) ? 'stopped after ' : ''}${cost(all.peer)}`,
    ),
    row(
      'Our share of that',
      (all) => `${isCut(all) ? 'under ' : ''}${Math.ceil((100 * all.ours.cpu) / all.peer.cpu)}%`,
    ),
  ];
}
