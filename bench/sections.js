// The parts of the benchmark. Each gives a table, whose first row is its head.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { client, clienttypes } from './client.js';
import { installed } from './install.js';
import { peer, versionOf } from './peers.js';
import { BIN, ROOT, sideBySide } from './processes.js';
import { startUpTimes } from './start-up.js';
import { FLOOR, Subject, THREE_PACKS } from './subject.js';
import { star, synthetic } from './synth.js';
import { typeCost } from './types.js';
import { watchTimes } from './watch.js';
import { zodCosts } from './zod.js';
import { zodinputs } from './zod-inputs.js';

const PEERS = ['drizzle-prisma-generator', 'prisma-kysely', 'prisma-zod-generator'];
const models = (count) => new Subject(`${count} models`, synthetic(count));
const cost = (result) =>
  result
    ? `${result.cpu.toFixed(2)} s, ${Math.round(result.memory)} MB`
    : result === null
      ? 'fails'
      : 'not run';
const times = (ratio) => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
const named = (name) => `${name} ${versionOf(name)}`;
const civitai = Subject.real('civitai');
if (!civitai) console.warn('Skipping civitai: there is no ../shared/corpus.');

async function generators({ rounds, bars }) {
  const subjects = [models(10), models(100), models(1000), ...(civitai ? [civitai] : [])];
  const { bin } = installed();
  const columns = [];
  for (const subject of subjects) {
    const all = await sideBySide(
      {
        floor: () => subject.generator(FLOOR),
        ours: () => subject.generator(bin, THREE_PACKS),
        ...Object.fromEntries(
          PEERS.map((name) => [name, () => peer(subject, name).catch(() => null)]),
        ),
        prisma: () => subject.prismaGenerate(),
        command: () => subject.command(THREE_PACKS, bin),
      },
      rounds,
    );
    columns.push(all);
    if (!/^1000? /.test(subject.name)) continue;
    bars[`${subject.name}: CPU time`] = [
      ['Three peers, as generators', PEERS.reduce((sum, name) => sum + all[name].cpu, 0)],
      ['A generator that does nothing', all.floor.cpu],
      ['prisma-emit, as a generator', all.ours.cpu, true],
      ['prisma generate, generating nothing', all.prisma.cpu],
      ['prisma-emit generate', all.command.cpu, true],
    ];
  }
  const row = (label, cell) => [label, ...columns.map(cell)];
  return [
    ['', ...subjects.map(({ name }) => name)],
    row('The floor: a generator that does nothing', ({ floor }) => cost(floor)),
    row('**prisma-emit as a generator**', ({ ours }) => cost(ours)),
    row("… its CPU time, in the floor's", ({ ours, floor }) => times(ours.cpu / floor.cpu)),
    ...PEERS.map((name) => row(named(name), (all) => cost(all[name]))),
    row(`All of \`prisma generate\` ${versionOf('prisma', ROOT)} with the floor`, ({ prisma }) =>
      cost(prisma),
    ),
    row('**`prisma-emit generate`**', ({ command }) => cost(command)),
    row('… less CPU time by', ({ prisma, command }) => times(prisma.cpu / command.cpu)),
  ];
}

async function classes({ rounds }) {
  const subjects = [models(100), ...(civitai ? [civitai] : [])];
  const ours = (preset, more) => (subject) => subject.generator(BIN, { preset, ...more });
  const graphql = (preset, layout) => ours(preset, { onNameClash: 'rename', layout });
  const nest = named('prisma-nestjs-graphql');
  const [byModel, byClass] = ['model', 'class'].map(
    (unit) => `**\`graphql\`**, a file for each ${unit}`,
  );
  const runs = {
    '**`dto`**': ours('@brakebein/prisma-generator-nestjs-dto'),
    [named('@brakebein/prisma-generator-nestjs-dto')]: (subject) =>
      peer(subject, 'prisma-generator-nestjs-dto').catch(() => null),
    [byModel]: graphql('prisma-nestjs-graphql', 'model'),
    [byClass]: graphql('prisma-nestjs-graphql', 'class'),
    // On civitai it runs for many minutes.
    [nest]: (subject) => (subject === civitai ? undefined : peer(subject, 'prisma-nestjs-graphql')),
    '**`typegraphql`**, a file for each model': graphql('typegraphql-prisma', 'model'),
    '**`typegraphql`**, a file for each class': graphql('typegraphql-prisma', 'class'),
  };
  const columns = [];
  for (const subject of subjects) {
    const bound = Object.entries(runs).map(([label, run]) => [label, () => run(subject)]);
    columns.push(await sideBySide(Object.fromEntries(bound), rounds));
  }
  const against = (all) =>
    all[nest]
      ? [byModel, byClass].map((row) => times(all[nest].cpu / all[row].cpu)).join(', ')
      : '';
  return [
    ['', ...subjects.map(({ name }) => name)],
    ...Object.keys(runs).flatMap((label) => [
      [label, ...columns.map((all) => cost(all[label]))],
      ...(label === nest
        ? [['… our two layouts take less CPU time by', ...columns.map(against)]]
        : []),
    ]),
  ];
}

/** The three blocks of the manual's page, as one. */
function manualOptions() {
  const page = readFileSync(join(ROOT, 'docs/customising/whole-files.md'), 'utf8');
  const options = [...page.matchAll(/^generator \w+ \{.*?^\}/gms)].flatMap(([block], index) =>
    Array.from(block.matchAll(/^ +(file|template)1(\w*) += (.*)/gm), ([, kind, slot, text]) => [
      `${kind}${index + 1}${slot}`,
      JSON.parse(text).replace('../src/', 'generated/'),
    ]),
  );
  return { packs: [], ...Object.fromEntries(options) };
}

async function numbered({ rounds }) {
  const subjects = [models(100), models(1000)];
  const runs = { 'The three packs': THREE_PACKS, 'Numbered options': manualOptions() };
  const columns = [];
  for (const subject of subjects) {
    const bound = Object.entries(runs).map(([label, options]) => [
      label,
      () => subject.command(options),
    ]);
    columns.push(await sideBySide(Object.fromEntries(bound), rounds));
  }
  return [
    ['`prisma-emit generate`', ...subjects.map(({ name }) => name)],
    ...Object.keys(runs).map((label) => [label, ...columns.map((all) => cost(all[label]))]),
  ];
}

async function startup({ rounds }) {
  const rows = [
    ['Modules', 'A file for each', 'TypeGraphQL', 'Generated files', '`buildSchema`', 'In all'],
  ];
  for (const [label, type] of Object.entries({ CommonJS: 'commonjs', ES: 'module' })) {
    for (const [layout, seconds] of Object.entries(await startUpTimes(type, rounds)))
      rows.push([label, layout, ...seconds.map((each) => `${each.toFixed(2)} s`)]);
  }
  return rows;
}

async function growth({ rounds }) {
  const pairs = {
    '1000 to 10,000 models': [synthetic(1000), synthetic(10_000)],
    '100 to 1000 relations on one model': [star(100), star(1000)],
  };
  const rows = [['`prisma-emit generate`', 'From', 'To', 'Time', 'Memory']];
  for (const [label, texts] of Object.entries(pairs)) {
    const [from, to] = texts.map((text) => () => new Subject(label, text).command());
    const all = await sideBySide({ from, to }, rounds);
    rows.push([
      label,
      cost(all.from),
      cost(all.to),
      times(all.to.cpu / all.from.cpu),
      times(all.to.memory / all.from.memory),
    ]);
  }
  return rows;
}

async function watch() {
  const subject = civitai ?? models(300);
  const { cold, edit } = await watchTimes(subject);
  return [
    ['On the clock', 'A cold run', 'A new field under `--watch`', 'Share'],
    [
      subject.name,
      `${cold.toFixed(2)} s`,
      `${edit.toFixed(2)} s`,
      `${Math.round((edit / cold) * 100)}%`,
    ],
  ];
}

async function types() {
  const subject = models(100);
  const row = async (label, generate) => {
    await generate;
    const { instantiations, schemas } = typeCost(subject);
    return [
      label,
      instantiations.toLocaleString('en'),
      schemas ? Math.round(instantiations / schemas) : '',
    ];
  };
  return [
    ['TypeScript 5.9 on 100 models', 'Instantiations', 'For each object schema'],
    await row('**The `drizzle` pack**', subject.command({ packs: ['drizzle'] })),
    await row(named(PEERS[0]), peer(subject, PEERS[0])),
    await row('**The `zod` pack**', subject.command({ packs: ['zod'] })),
    await row(named(PEERS[2]), peer(subject, PEERS[2])),
  ];
}

async function install() {
  return [
    ['Installed beside Prisma', 'Files'],
    ['prisma-emit and its dependencies', `${installed().megabytes.toFixed(1)} MB`],
  ];
}

export const SECTIONS = {
  generators,
  numbered,
  classes,
  startup,
  growth,
  watch,
  types,
  zod: zodCosts,
  client,
  clienttypes,
  zodinputs,
  install,
};
