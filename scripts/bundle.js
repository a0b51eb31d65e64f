// Bundles the command into dist/bundle. Node takes longer to load a few hundred small modules than a run takes to generate.
// The library stays as the compiler wrote it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

/** What every run needs. Any other dependency is loaded from node_modules when it is asked for. */
const INLINED = ['zod', 'eta', 'change-case', 'fastest-levenshtein'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The library exports all of Zod, with its locales. Only a run that loads the user's TypeScript needs that. */
const keepWholeZodOut = ({ importer }) =>
  importer === resolve('dist/index.js') ? { external: true } : null;

await build({
  entryPoints: ['dist/host/main.js'],
  // As deep as the modules that find templates/ and package.json from their own place.
  outdir: 'dist/bundle/command',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
  logLevel: 'warning',
  plugins: [
    {
      name: 'whole-zod',
      setup: (bundler) => bundler.onResolve({ filter: /^zod$/ }, keepWholeZodOut),
    },
  ],
});

const licence = (name) => {
  const path = `node_modules/${name}`;
  const { license, author } = JSON.parse(readFileSync(`${path}/package.json`, 'utf8'));
  const [file] = readdirSync(path).filter((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${file ? readFileSync(`${path}/${file}`, 'utf8') : `${license} licence. By ${author.name ?? author}.\n`}`;
};
writeFileSync('dist/bundle/LICENSES.txt', [...INLINED, '@babel/parser'].map(licence).join('\n\n'));
