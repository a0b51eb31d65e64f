// The CPU time and peak memory of the generator's own process, each time into an empty folder.
//
//   node bench/graphql/generate.js [ROUNDS]    100 models, against prisma-nestjs-graphql, in turn
//   node bench/graphql/generate.js --folder DIR    the .prisma files in DIR, through both hosts
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { HERE, median, projectOf, ROOT, synthetic } from './support.js';

const PEER = join(ROOT, 'test/peers/graphql/node_modules/.bin/prisma-nestjs-graphql');
const NEST = 'provider = "prisma-emit"\npreset = "prisma-nestjs-graphql"';
const TYPEGRAPHQL = 'provider = "prisma-emit"\npreset = "typegraphql-prisma"';

function measure(schema, options, command = 'prisma') {
  const { folder, run } = projectOf({
    'schema.prisma': `generator subject {\n${options}\noutput = "out"\n}\n${schema}`,
  });
  run(command, ['generate'], { NODE_OPTIONS: `--require "${join(HERE, 'usage.cjs')}"` });
  const { cpuSeconds, peakMiB } = JSON.parse(readFileSync(join(folder, 'usage.json'), 'utf8'));
  const files = readdirSync(join(folder, 'out'), { recursive: true }).filter((name) =>
    name.endsWith('.ts'),
  );
  rmSync(folder, { recursive: true });
  return {
    cpuSeconds: Number(cpuSeconds.toFixed(2)),
    peakMiB: Math.round(peakMiB),
    files: files.length,
  };
}

const [first = '3', folder] = process.argv.slice(2);
if (first === '--folder') {
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const names = readdirSync(folder);
  const schema = names
    .filter((name) => name.endsWith('.prisma'))
    .map(read)
    .join('\n')
    .replace(/^\s*(?:url|directUrl|shadowDatabaseUrl)\s*=.*$/gm, '');
  const preview = names.includes('preview.txt') ? read('preview.txt').match(/\w+/g) : [];
  for (const [pack, options] of Object.entries({ graphql: NEST, typegraphql: TYPEGRAPHQL })) {
    const all = `${options}\nonNameClash = "rename"\npreviewFeatures = ${JSON.stringify(preview)}`;
    for (const command of ['prisma', 'prisma-emit'])
      console.log(pack, `${command} generate`, measure(schema, all, command));
  }
} else {
  const schema = synthetic(100);
  const rounds = Array.from({ length: Number(first) }, () => ({
    ours: measure(schema, NEST),
    peer: measure(schema, `provider = "node ${PEER}"`),
  }));
  console.log(rounds);
  const [ours, peer] = ['ours', 'peer'].map((side) =>
    median(rounds.map((round) => round[side].cpuSeconds)),
  );
  console.log(
    `Median CPU time: ${ours} s against ${peer} s, which is 1/${(peer / ours).toFixed(1)}.`,
  );
}
