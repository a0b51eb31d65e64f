// Runs an old Zod generator and its preset on one schema, and finds where their outputs differ.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { dmmfOf } from '../../../src/host/prisma/dmmf.js';
import { diskEnvironment } from '../../../src/host/project/environment.js';
import { loadSchema } from '../../../src/host/project/schema-files.js';
import { corpus } from '../../support/corpus.js';
import { ROOT } from '../../support/places.js';
import { Project } from '../../support/project.js';

const PEERS = join(ROOT, 'test/peers/zod/node_modules');

/** Each runs on the Zod that its output is for. */
const TOOLS = {
  'zod-prisma': { script: 'bin/cli.js', zod: '3.23.8', zodFolder: join(PEERS, 'zod') },
  'zod-prisma-types': {
    script: 'dist/bin.js',
    zod: '4.6.0',
    zodFolder: join(ROOT, 'node_modules/zod'),
  },
};

export function realSchema(name) {
  const { files, preview } = corpus.find((entry) => entry.name === name);
  return { preview, models: Object.values(files).join('\n') };
}

/** The output of each setting is in `theirs<index>/` and `ours<index>/`. */
export async function sideBySide(tool, { models, preview = [], files = {} }, settings) {
  const { script, zod, zodFolder } = TOOLS[tool];
  const start = `generator client {\n provider = "prisma-client-js"\n output = "./client"\n previewFeatures = ${JSON.stringify(preview)}\n}\n${models}\n`;
  const block = (name, command, options) =>
    `generator ${name} {\n provider = "${command}"\n output = "./${name}"\n${options}\n}\n`;
  const theirs = settings.map((options, index) =>
    block(`theirs${index}`, `node ${join(PEERS, tool, script)}`, options),
  );
  const project = new Project({
    ...files,
    // zod-prisma-types reads the versions from here.
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: { zod, '@prisma/client': '7.10.1' },
    }),
    'schema.prisma': start + theirs.join(''),
  });
  mkdirSync(project.path('node_modules'), { recursive: true });
  symlinkSync(zodFolder, project.path('node_modules/zod'), 'junction');
  symlinkSync(join(PEERS, 'decimal.js'), project.path('node_modules/decimal.js'), 'junction');
  const { status, output } = await project.prismaGenerate();
  expect(status, output).toBe(0);

  for (const [index, options] of settings.entries()) {
    project.write({
      'schema.prisma':
        start + block(`ours${index}`, 'prisma-emit', `preset = "${tool}"\n${options}`),
    });
    const { diagnostics } = await project.emit();
    expect(diagnostics.filter(({ code }) => code !== 'prose-directive')).toEqual([]);
    // Their files need not compile under our settings. Only their types are of use.
    for (const name of project.list(`theirs${index}`)) {
      const path = `theirs${index}/${name}`;
      const text = repaired(project.read(path), models);
      project.write({ [path]: `// @ts-nocheck\n${text}` });
    }
  }
  const dmmf = dmmfOf(
    loadSchema(project.schemaPath, diskEnvironment(project.folder, {}), () => {}),
  );
  return { project, dmmf };
}

/** Mends two faults with which the output of zod-prisma-types does not load. */
function repaired(text, models) {
  const declaredName = (name) => {
    const lower = name.charAt(0).toLowerCase() + name.slice(1);
    return models.includes(`model ${lower} `) ? lower : name;
  };
  // The first comes of `addIncludeType = false` and a model without relations, the second of a model in lower case.
  return text
    .replace(/Omit<(Prisma\.\w+), >/g, '$1')
    .replace(/\b\w+(?=CountOutputType(?:Args|Select)Schema)/g, declaredName);
}

/** Each export of a folder, as `file value|type name`. */
export function exportsIn(project, folder) {
  const names = project.list(folder).map((name) => name.replaceAll('\\', '/'));
  const of = (name) => {
    const text = project.read(`${folder}/${name}`);
    const resolved = (path) =>
      [`${path}.ts`, `${path}/index.ts`]
        .map((each) => posix.join(posix.dirname(name), each))
        .find((each) => names.includes(each));
    return [
      ...Array.from(
        text.matchAll(/^export (const|type|interface) ([\w$]+)/gm),
        ([, word, id]) => `${word === 'const' ? 'value' : 'type'} ${id}`,
      ),
      ...Array.from(
        text.matchAll(/^export \{ (?:\w+ as )?([\w$]+) \}/gm),
        ([, id]) => `value ${id}`,
      ),
      ...Array.from(text.matchAll(/^export default ([\w$]+)/gm), ([, id]) => `default ${id}`),
      ...Array.from(text.matchAll(/^export \* from ['"](.+)['"]/gm), ([, path]) =>
        of(resolved(path)).filter((each) => !each.startsWith('default')),
      ).flat(),
    ];
  };
  return names.flatMap((name) => [name, ...of(name).map((each) => `${name} ${each}`)]).sort();
}

/** A file that compiles only if each export that is declared on both sides has the same type. */
export function typeChecks(project, index, skipped) {
  const ours = new Set(exportsIn(project, `ours${index}`));
  const shared = exportsIn(project, `theirs${index}`)
    .filter((line) => ours.has(line))
    .map((line) => line.split(' '));
  const seen = new Set();
  const checked = shared.filter(
    ([, kind, name]) =>
      name &&
      kind !== 'default' &&
      !skipped.test(name) &&
      !seen.has(kind + name) &&
      seen.add(kind + name),
  );
  const files = [...new Set(checked.map(([file]) => file))];
  const imports = files.flatMap((file, at) =>
    ['theirs', 'ours'].map(
      (side) => `import type * as ${side}${at} from './${side}${index}/${file.slice(0, -3)}';`,
    ),
  );
  const lines = checked.map(([file, kind, name]) => {
    const [a, b] = ['theirs', 'ours'].map((side) => `${side}${files.indexOf(file)}.${name}`);
    return kind === 'type'
      ? `same<${a}, ${b}>(true);`
      : `same<Ends<typeof ${a}>, Ends<typeof ${b}>>(true);`;
  });
  return `import type * as z from 'zod';\n${imports.join('\n')}
export type Ends<T> = T extends z.ZodType ? [z.input<T>, z.output<T>, T extends { shape: object } ? 'object' : 'other'] : T;
export declare function same<A, B>(proof: [A, B, 0 extends 1 & B ? 1 : 0] extends [B, A, 0] ? true : false): void;
${lines.join('\n')}\n`;
}

/** All the values that the files of a folder export. They are bundled, since there may be thousands of files. */
export async function load(project, folder) {
  const values = new Map(
    exportsIn(project, folder)
      .map((line) => line.split(' '))
      .filter(([, kind]) => kind === 'value')
      .map(([file, , name]) => [name, file]),
  );
  // The old tools' files import each other in circles, which hold only from the index.
  const first = project.list(folder).includes('index.ts') ? `import './index.ts';\n` : '';
  const outfile = project.path(`${folder}.mjs`);
  await build({
    stdin: {
      contents:
        first +
        Array.from(values, ([name, file]) => `export { ${name} } from './${file}';`).join('\n'),
      resolveDir: project.path(folder),
    },
    bundle: true,
    format: 'esm',
    packages: 'external',
    tsconfigRaw: {},
    logLevel: 'silent',
    outfile,
    plugins: [
      {
        name: 'one client',
        setup: (bundler) =>
          bundler.onResolve({ filter: /\.\/client(?:\/\w+)?(?:\.js)?$/ }, () => ({
            path: join(dirname(outfile), 'client/index.js'),
            external: true,
          })),
      },
    ],
  });
  return project.import(`${folder}.mjs`);
}

/** Where the two schemas of a name disagree on a sample. `kind` says whether ours is stricter, looser, or gives another value. */
export function disagreements(theirs, ours, samplesFor) {
  const found = [];
  const counts = { passed: 0, refused: 0 };
  for (const [name, schema] of Object.entries(theirs)) {
    if (!schema.safeParse || !ours[name]) continue;
    for (const { label, value } of samplesFor(name, schema)) {
      const [old, own] = [verdict(schema, value), verdict(ours[name], value)];
      counts[old.success ? 'passed' : 'refused']++;
      if (old.success === own.success && isDeepStrictEqual(old.data, own.data)) continue;
      const kind = old.success === own.success ? 'gives' : own.success ? 'looser' : 'stricter';
      const detail = own.success
        ? inspect(own.data, { depth: null }).includes('Uint8Array')
          ? 'with bytes'
          : ''
        : own.error?.issues[0].message;
      found.push(`${kind} ${name} ${label} ${detail}`);
    }
  }
  expect(Math.min(counts.passed, counts.refused)).toBeGreaterThan(0);
  return found;
}

/** Zod 3 throws when it coerces a bigint to a date. */
export function verdict(schema, value) {
  try {
    return schema.safeParse(value);
  } catch {
    return { success: false };
  }
}

export function shown(value) {
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (typeof value === 'object' && value?.toFixed) return `Decimal(${value})`;
  return inspect(value, { breakLength: Infinity, compact: true, depth: 1 }).slice(0, 40);
}
