// Bundles the command into dist/bundle. Node takes longer to load a few hundred small modules than a run takes to generate.
// The library stays as the compiler wrote it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/** What every run needs. Any other dependency is loaded from node_modules when it is asked for. */
const INLINED = ['zod', 'eta', 'change-case', 'fastest-levenshtein', 'commander'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Every run loads these modules, and all that they import. */
const CORE = [
  'host/run/run.js',
  'host/files/save.js',
  'host/project/environment.js',
  'host/project/schema-files.js',
  'diagnostics/format.js',
  'pack-api/index.js',
]
  .map((path) => `import ${JSON.stringify(resolve('dist', path))};\n`)
  .join('');

const common = {
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // As deep as the modules that find templates/ and package.json from their own place.
  outdir: 'dist/bundle/command',
  external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
  logLevel: 'warning',
};

/** The library exports all of Zod, with its locales. Only a run that loads the user's TypeScript needs that. */
const wholeZodOutside = {
  name: 'whole-zod-outside',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^zod$/ }, ({ importer }) =>
      importer === resolve('dist/index.js') ? { external: true } : null,
    ),
};

/**
 * esbuild makes a file for each set of entry points that share a module, which would cut the core into 40 small files.
 * When every entry point imports the whole core, it stays in one.
 */
async function coreInOneFile() {
  const stdin = { contents: CORE, resolveDir: '.' };
  const { metafile } = await build({ ...common, stdin, write: false, metafile: true });
  const core = new Set(['<stdin>']);
  for (const name of core)
    for (const { path, kind, external } of metafile.inputs[name].imports)
      if (kind === 'import-statement' && !external) core.add(path);
  const corePaths = new Set(Array.from(core, (path) => resolve(path)));
  const isOutside = (path) => path.startsWith(resolve('dist')) && !corePaths.has(path);
  return {
    name: 'core-in-one-file',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.js$/ }, ({ path }) =>
        isOutside(path) ? { contents: CORE + readFileSync(path, 'utf8') } : null,
      ),
  };
}

await build({
  ...common,
  entryPoints: ['dist/host/main.js'],
  // Names and short lines stay, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 160,
  // Commander is CommonJS, and requires Node's own modules.
  banner: {
    js: "import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);",
  },
  plugins: [wholeZodOutside, await coreInOneFile()],
});

const licence = (name) => {
  const path = `node_modules/${name}`;
  const { license, author } = JSON.parse(readFileSync(`${path}/package.json`, 'utf8'));
  const [file] = readdirSync(path).filter((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${file ? readFileSync(`${path}/${file}`, 'utf8') : `${license} licence. By ${author.name ?? author}.\n`}`;
};
writeFileSync('dist/bundle/LICENSES.txt', [...INLINED, '@babel/parser'].map(licence).join('\n\n'));
