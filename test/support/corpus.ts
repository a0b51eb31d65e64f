import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, hasCorpus } from './places.js';
import { IS_FULL } from './runs.js';

/** Each real schema: its name, provider, preview features, and files by name. None without the corpus. */
export const corpus = (hasCorpus ? readdirSync(CORPUS, { withFileTypes: true }) : [])
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => {
    const read = (file) => readFileSync(join(CORPUS, name, file), 'utf8');
    const names = readdirSync(join(CORPUS, name)).filter((file) => file.endsWith('.prisma'));
    const files = Object.fromEntries(names.sort().map((file) => [file, withoutUrls(read(file))]));
    const [, provider] = /^\s*provider\s*=\s*"(\w+)"/m.exec(Object.values(files).join('\n'));
    const preview = existsSync(join(CORPUS, name, 'preview.txt'))
      ? read('preview.txt').match(/\w+/g)
      : [];
    return { name, provider, preview, files };
  });

const isSql = ({ provider }) => ['postgresql', 'mysql', 'sqlite'].includes(provider);
export const sqlCorpus = corpus.filter(isSql);

const sizeOf = ({ files }) => Object.values(files).join('').length;
export const bySize = corpus.toSorted((a, b) => sizeOf(a) - sizeOf(b));

/** For checks that are too slow to take every schema in CI: of each provider, the one of middle size. Under `TEST_FULL`, all. */
export const sample = corpus.filter((entry) => {
  const alike = bySize.filter(({ provider }) => provider === entry.provider);
  return IS_FULL || entry === alike[Math.floor(alike.length / 2)];
});
export const sqlSample = sample.filter(isSql);

/** The files of a project that has this schema in `prisma/`, and a prisma-emit block with these options. */
export function corpusFiles({ files, preview }, options = '') {
  const block = `generator emit {
  provider = "prisma-emit"
  output = "../generated"
  previewFeatures = ${JSON.stringify(preview)}
  ${options}
}\n`;
  const all = Object.entries({ ...files, 'emit.prisma': block });
  return Object.fromEntries(all.map(([name, text]) => [`prisma/${name}`, text]));
}

/** Prisma 7 rejects the connection settings of older schemas. */
function withoutUrls(text) {
  return text.replace(/^[ \t]*(url|directUrl|shadowDatabaseUrl)\s*=.*$/gm, '');
}
