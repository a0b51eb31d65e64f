import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { CommandProject } from '../host/support.js';
import { caseFiles } from '../support/cases.js';
import { ROOT } from '../support/places.js';
import { SAME } from '../support/type-tests.js';

export const CASES = caseFiles('client');
export const PEER = 'prisma-json-types-generator';
export const PEER_SCRIPT = join(ROOT, 'test/peers/client/node_modules', PEER, 'index.js');

export const TS_CLIENT = 'generator ts {\n  provider = "prisma-client"\n  output = "./ts"\n}\n';
export const JS_CLIENT = 'generator js {\n  provider = "prisma-client-js"\n  output = "./js"\n}\n';
export const ENTRIES = { ts: './ts/client.js', js: './js/index.js' };

/** The folders of the CLI and of the client. */
const PRISMAS = {
  5: ['test/peers/graphql/node_modules/prisma5', 'test/peers/graphql/node_modules/client5'],
  6: ['test/peers/graphql/node_modules/prisma6', 'test/peers/client/node_modules/client6'],
  7: ['node_modules/prisma', 'node_modules/@prisma/client'],
};

export function ourBlock(options = 'packs = ["client"]\n  imports = "./types.ts"') {
  return `generator emit {\n  provider = "prisma-emit"\n  ${options}\n}\n`;
}

/** A project with a Prisma of its own. */
export class ClientProject extends CommandProject {
  constructor({ prisma = 7, provider = 'postgresql', files = {}, home = 'test' } = {}) {
    super({ 'types.ts': CASES['types.ts'], 'same.ts': SAME, ...files }, { home });
    const url = prisma < 7 ? '  url = env("DATABASE_URL")\n' : '';
    this.datasource = `datasource db {\n  provider = "${provider}"\n${url}}\n`;
    for (const [index, name] of ['prisma', '@prisma/client'].entries()) {
      const path = this.path(`node_modules/${name}`);
      mkdirSync(dirname(path), { recursive: true });
      symlinkSync(join(ROOT, PRISMAS[prisma][index]), path);
    }
  }

  setSchema(...parts) {
    this.write({ 'schema.prisma': this.datasource + parts.join('\n') });
  }

  prisma(...args) {
    return this.run('node', ['node_modules/prisma/build/index.js', 'generate', ...args]);
  }

  /** `prisma generate`, which must succeed. It gives what Prisma printed. */
  async generated(...parts) {
    this.setSchema(...parts);
    const { status, output } = await this.prisma();
    expect(status, output).toBe(0);
    return output;
  }

  /** Each file's text under these folders, by path. */
  texts(...folders) {
    const names = folders.flatMap((folder) => this.list(folder).map((name) => `${folder}/${name}`));
    return Object.fromEntries(names.map((name) => [name, this.read(name)]));
  }
}

/** The lines of a file on which the compiler's output has an error. */
export function faultyLines(output, name, text) {
  const numbers = output
    .split('\n')
    .flatMap((line) =>
      line.startsWith(`${name}(`) ? Number.parseInt(line.slice(name.length + 1), 10) : [],
    );
  const lines = text.split('\n');
  return [...new Set(numbers)].map((number) => lines[number - 1].trim());
}

export function wrongLines(text) {
  return text.split('\n').flatMap((line) => (line.endsWith('; // wrong') ? line.trim() : []));
}
