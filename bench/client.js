// The `client` pack beside prisma-json-types-generator, and what it costs the user's compiler.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { versionOf } from './peers.js';
import { BIN, measure, ROOT, sideBySide } from './processes.js';
import { FLOOR, Subject } from './subject.js';
import { synthetic } from './synth.js';
import { typeCost } from './types.js';

const PEER = 'prisma-json-types-generator';
/** The tests have it already. */
const PEERS = join(ROOT, 'test/peers/client');
const PRISMA = join(ROOT, 'node_modules/prisma/build/index.js');
const PROVIDERS = ['prisma-client', 'prisma-client-js'];
const MARKS = { metadata: '[Metadata]', currency: "!['USD' | 'EUR']", tags: '[Tag]' };

/** A schema with marks, whose client is as Prisma wrote it at the start of each run. */
class ClientSubject extends Subject {
  constructor(count, provider) {
    const marked = synthetic(count).replace(
      /^(?: {2}\/\/\/.*\n)?(?= {2}(metadata|currency|tags) )/gm,
      (_, name) => `  /// ${MARKS[name]}\n`,
    );
    super(provider, `// ${provider}\n${marked}`);
    this.clientProvider = provider;
    this.client = join(this.folder, 'client');
    this.plain = join(this.folder, 'plain-client');
  }

  prepare(provider, options) {
    const block = `generator client {\n  provider = "${this.clientProvider}"\n  output = "./client"\n}\n`;
    const text = block + super.prepare(provider, options);
    writeFileSync(this.schemaPath, text);
    rmSync(this.client, { recursive: true, force: true });
    if (existsSync(this.plain)) cpSync(this.plain, this.client, { recursive: true });
    return text;
  }

  static async of(count, provider) {
    const subject = new ClientSubject(count, provider);
    if (existsSync(subject.plain)) return subject;
    subject.prepare('prisma-emit');
    await measure([PRISMA, 'generate', '--generator', 'client'], { cwd: subject.folder });
    cpSync(subject.client, subject.plain, { recursive: true });
    return subject;
  }

  /** The old tool ends well even if it fails, so each run must show its work. */
  async narrowedBy(script, options) {
    const result = await this.generator(script, options);
    const [, model] = /^model (\w+) \{[^}]*\[Metadata\]/m.exec(this.text);
    const file = this.clientProvider === 'prisma-client' ? `models/${model}.ts` : 'index.d.ts';
    if (!/PrismaJson\.Metadata|\$Emit/.test(readFileSync(join(this.client, file), 'utf8')))
      throw new Error(`${script} left the client as it was:\n${result.output.slice(-2000)}`);
    return result;
  }
}

export async function client({ rounds }) {
  if (!existsSync(join(PEERS, 'node_modules')))
    execSync('npm ci', { cwd: PEERS, stdio: 'inherit' });
  const columns = [];
  for (const provider of PROVIDERS) {
    const subject = await ClientSubject.of(100, provider);
    const runs = {
      floor: () => subject.generator(FLOOR),
      preset: () => subject.narrowedBy(BIN, { preset: PEER }),
      pack: () => subject.narrowedBy(BIN, { packs: ['client'] }),
      peer: () => subject.narrowedBy(join(PEERS, 'node_modules', PEER, 'index.js')),
    };
    columns.push(await sideBySide(runs, rounds));
  }
  const cost = ({ cpu, memory }) => `${cpu.toFixed(2)} s, ${Math.round(memory)} MB`;
  const row = (label, cell) => [label, ...columns.map(cell)];
  return [
    ['100 models', ...PROVIDERS.map((name) => `\`${name}\``)],
    row('The floor', ({ floor }) => cost(floor)),
    row('**The `client` pack**', ({ pack }) => cost(pack)),
    row('**Under the preset**', ({ preset }) => cost(preset)),
    row(`${PEER} ${versionOf(PEER, PEERS)}`, ({ peer }) => cost(peer)),
    row(
      "The preset's share of that",
      (all) => `${Math.round((100 * all.preset.cpu) / all.peer.cpu)}%`,
    ),
  ];
}

/** Three queries on each model that has a mark, which read, filter and write all its marked fields. */
function queries({ text, clientProvider }) {
  const uses = {
    metadata: ['{ equals: { a: 1 } }', '{ a: 2 }'],
    currency: ["{ in: ['USD'] }", "{ set: 'EUR' }"],
    tags: ["{ has: 'new' }", "{ push: 'old' }"],
  };
  const lines = [...text.matchAll(/^model (\w)(\w*) \{([^}]*)/gm)].flatMap(
    ([, first, rest, body]) => {
      const names = Object.keys(uses).filter((name) => body.includes(`\n  ${name} `));
      const [where, data] = [0, 1].map((at) =>
        names.map((name) => `${name}: ${uses[name][at]}`).join(),
      );
      const model = `prisma.${first.toLowerCase()}${rest}`;
      return names.length === 0
        ? []
        : [
            `(await ${model}.findMany({ where: { ${where} } }))[0]?.${names[0]};`,
            `(await ${model}.findFirst({ select: { ${names[0]}: true } }))?.${names[0]};`,
            `await ${model}.updateMany({ where: { name: { not: '' } }, data: { ${data} } });`,
          ];
    },
  );
  const entry = clientProvider === 'prisma-client' ? 'client' : 'index';
  return `import type { PrismaClient } from '../client/${entry}.js';
declare global { namespace PrismaJson { type Metadata = { a: number }; type Tag = 'new' | 'old'; } }
declare const prisma: PrismaClient;
${lines.join('\n')}\n`;
}

export async function clienttypes() {
  const columns = [];
  for (const provider of PROVIDERS) {
    const subject = await ClientSubject.of(100, provider);
    const count = () => {
      mkdirSync(subject.output, { recursive: true });
      writeFileSync(join(subject.output, 'queries.ts'), queries(subject));
      return typeCost(subject).instantiations;
    };
    subject.prepare('prisma-emit');
    const plain = count();
    await subject.command({ packs: ['client'] });
    columns.push({ plain, narrowed: count() });
  }
  const row = (label, cell) => [label, ...columns.map(cell)];
  return [
    ['Instantiations in TypeScript 5.9', ...PROVIDERS.map((name) => `\`${name}\``)],
    row('The plain client', ({ plain }) => plain.toLocaleString('en')),
    row('**With the `client` pack**', ({ narrowed }) => narrowed.toLocaleString('en')),
    row('Change', ({ plain, narrowed }) => `${(100 * (narrowed / plain - 1)).toFixed(1)}%`),
  ];
}
