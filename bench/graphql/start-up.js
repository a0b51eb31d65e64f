// The CPU time that a compiled TypeGraphQL server needs to import all its resolvers and build its schema.
//
//   node bench/graphql/start-up.js [--profile]
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, projectOf, synthetic } from './support.js';

const SERVER = `const cpu = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
await import('reflect-metadata');
const { buildSchema } = await import('type-graphql');
const framework = cpu();
const { resolvers } = await import('./built/typegraphql/index.js');
const imported = cpu();
await buildSchema({ resolvers });
console.log(JSON.stringify({ framework, import: imported - framework, buildSchema: cpu() - imported, total: cpu() }));`;

const compilerOptions = {
  target: 'ES2022',
  module: 'NodeNext',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  noCheck: true,
  rootDir: 'generated',
  outDir: 'built',
};

/** Self time by package, and the functions that take most. */
function summary({ nodes, samples, timeDeltas }) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const times = new Map();
  for (const [index, id] of samples.entries()) {
    const { functionName, url } = frames.get(id);
    const name = url.includes('/built/')
      ? 'generated code'
      : `${functionName} ${url.split('node_modules/').at(-1)}`;
    times.set(name, (times.get(name) ?? 0) + timeDeltas[index] / 1000);
  }
  const top = [...times].sort(([, a], [, b]) => b - a).slice(0, 12);
  return top.map(([name, time]) => `${time.toFixed(0).padStart(6)} ms  ${name}`).join('\n');
}

for (const type of ['commonjs', 'module']) {
  const { folder, run } = projectOf({
    'schema.prisma': `generator emit {
      provider = "prisma-emit"
      packs = ["typegraphql"]
      typegraphql_emitOnly = ["crudResolvers", "relationResolvers"]
    }\n${synthetic(49)}`,
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['generated'] }),
    'server.mjs': SERVER,
  });
  run('prisma-emit', ['generate']);
  run('tsc', []);
  const rounds = [1, 2, 3].map(() => JSON.parse(run('node', ['server.mjs'])));
  const steps = Object.keys(rounds[0]).map(
    (step) => `${step} ${median(rounds.map((round) => round[step])).toFixed(2)} s`,
  );
  console.log(`${type}: ${steps.join(', ')}`);
  if (!process.argv.includes('--profile')) continue;
  run('node', ['--cpu-prof', '--cpu-prof-name=start.cpuprofile', 'server.mjs']);
  console.log(summary(JSON.parse(readFileSync(join(folder, 'start.cpuprofile'), 'utf8'))));
}
