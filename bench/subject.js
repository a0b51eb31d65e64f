import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { BIN, measure, ROOT, SCRATCH } from './processes.js';

const PRISMA = join(ROOT, 'node_modules/prisma/build/index.js');
export const FLOOR = join(ROOT, 'bench/floor.cjs');
export const THREE_PACKS = { packs: ['drizzle', 'kysely', 'zod'] };

/** One schema, and the ways to generate from it. Each starts with an empty output folder. */
export class Subject {
  constructor(name, text, previewFeatures = []) {
    Object.assign(this, { name, text, previewFeatures });
    this.folder = join(SCRATCH, createHash('sha256').update(text).digest('hex').slice(0, 12));
    this.schemaPath = join(this.folder, 'schema.prisma');
    this.output = join(this.folder, 'generated');
    mkdirSync(this.folder, { recursive: true });
  }

  /** A real schema, or null without the corpus. */
  static real(name) {
    const folder = join(ROOT, '../shared/corpus', name);
    if (!existsSync(folder)) return null;
    const read = (file) => readFileSync(join(folder, file), 'utf8');
    const files = readdirSync(folder).sort();
    const text = files
      .filter((file) => file.endsWith('.prisma'))
      .map(read)
      .join('\n');
    const preview = files.includes('preview.txt') ? read('preview.txt').match(/\w+/g) : [];
    return new Subject(
      name,
      text.replace(/^[ \t]*(?:url|directUrl|shadowDatabaseUrl)\s*=.*$/gm, ''),
      preview,
    );
  }

  /** Writes the schema with one generator block, and gives its text. */
  prepare(provider, options = {}) {
    const settings = {
      provider,
      output: this.output,
      previewFeatures: this.previewFeatures,
      ...options,
    };
    const lines = Object.entries(settings).map(
      ([name, value]) => `  ${name} = ${JSON.stringify(value)}\n`,
    );
    const text = `generator subject {\n${lines.join('')}}\n${this.text}`;
    writeFileSync(this.schemaPath, text);
    rmSync(this.output, { recursive: true, force: true });
    return text;
  }

  command(options = THREE_PACKS, bin = BIN) {
    this.prepare('prisma-emit', options);
    return measure([bin, 'generate'], { cwd: this.folder });
  }

  /** The whole of `prisma generate`, with the generator that does nothing. */
  prismaGenerate(env) {
    this.prepare(`node ${JSON.stringify(FLOOR)}`);
    return measure([PRISMA, 'generate', '--schema', this.schemaPath], { cwd: this.folder, env });
  }

  /** One generator's process alone. It is sent the request that Prisma really sends, which is recorded once. */
  async generator(script, options = {}, nodeArgs = []) {
    const record = join(this.folder, 'request');
    if (!existsSync(record)) await this.prismaGenerate({ BENCH_RECORD: record });
    const recorded = JSON.parse(readFileSync(record, 'utf8'));
    const datamodel = this.prepare('prisma-emit', options);
    const generator = { ...recorded.generator, config: options };
    const client = {
      ...generator,
      name: 'client',
      provider: { value: this.clientProvider ?? 'prisma-client' },
      output: { value: join(this.folder, 'client') },
      config: {},
    };
    // In the order of Prisma's own request.
    const { datasources, otherGenerators: _, generator: __, datamodel: ___, ...rest } = recorded;
    const params = {
      datamodel,
      datasources,
      generator,
      dmmf: 0,
      otherGenerators: [client],
      ...rest,
    };
    const [head, tail] = JSON.stringify({
      jsonrpc: '2.0',
      method: 'generate',
      params,
      id: 2,
    }).split(/(?<="dmmf":)0/);

    const talk = async (child) => {
      child.stdin.write(
        `${JSON.stringify({ jsonrpc: '2.0', method: 'getManifest', params: generator, id: 1 })}\n`,
      );
      for await (const line of createInterface({ input: child.stderr })) {
        if (!line.startsWith('{"jsonrpc"')) continue;
        const { id, error } = JSON.parse(line);
        if (error || id === 2) child.kill();
        if (error) throw new Error(`${script}: ${error.message}`);
        if (id === 1)
          for (const part of [head, readFileSync(`${record}.dmmf`), `${tail}\n`])
            child.stdin.write(part);
      }
    };
    return measure([...nodeArgs, script], {
      cwd: this.folder,
      env: { PRISMA_GENERATOR_INVOCATION: 'true' },
      talk,
    });
  }
}
