import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, measure, median, ROOT } from './processes.js';
import { synthetic } from './synth.js';

const LAYOUTS = ['model', 'class'];

const blocks = (layout) => `generator emit {
  provider = "prisma-emit"
  packs = ["typegraphql"]
  typegraphql_layout = "${layout}"
  typegraphql_emitOnly = ["crudResolvers", "relationResolvers"]
}
generator client {
  provider = "prisma-client"
  output = "./generated/client"
}\n`;

/** All that the resolvers read of Prisma Client as they load. A server loads the real one anyway, so that is not measured. */
const CLIENT = 'export const Prisma = { DbNull: {}, AnyNull: {} };';

/** A CommonJS server uses `require`. Under `import`, Node would also scan each of its files for exports. */
const server = (
  load,
) => `const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
(async () => {
  ${load}('reflect-metadata');
  const { buildSchema } = ${load}('type-graphql');
  const framework = cpu();
  const { resolvers } = ${load}('./built/typegraphql/index.js');
  const imported = cpu();
  await buildSchema({ resolvers });
  console.log(JSON.stringify([framework, imported - framework, cpu() - imported, cpu()]));
})();`;

const compilerOptions = {
  target: 'ES2022',
  module: 'NodeNext',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  noCheck: true,
  rootDir: 'generated',
  outDir: 'built',
};

async function buildServer(cwd, type, layout) {
  const files = {
    'schema.prisma': blocks(layout) + synthetic(49),
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['generated'] }),
    'server.js': server(type === 'module' ? 'await import' : 'require'),
  };
  mkdirSync(cwd);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  await measure([BIN, 'generate'], { cwd });
  mkdirSync(join(cwd, 'generated/client'));
  writeFileSync(join(cwd, 'generated/client/client.ts'), CLIENT);
  execFileSync(join(ROOT, 'node_modules/.bin/tsc'), { cwd });
}

/** For each layout: the CPU seconds in which a TypeGraphQL server imports the framework, imports its resolvers and builds its schema, and their sum. */
export async function startUpTimes(type, rounds) {
  const parent = join(ROOT, 'test/frameworks/.tmp');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'bench-'));
  const servers = LAYOUTS.map((layout) => ({ layout, cwd: join(folder, layout), runs: [] }));
  try {
    for (const { cwd, layout } of servers) await buildServer(cwd, type, layout);
    for (let round = 0; round < rounds; round++)
      for (const { cwd, runs } of servers)
        runs.push(JSON.parse((await measure(['server.js'], { cwd })).output));
    const medians = (runs) => runs[0].map((_, step) => median(runs.map((run) => run[step])));
    return Object.fromEntries(servers.map(({ layout, runs }) => [layout, medians(runs)]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
