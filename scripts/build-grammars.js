// Compiles grammar/*.peggy to dist/grammar, so that Peggy is never loaded at run time.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import peggy from 'peggy';

const START_RULES = {
  schema: ['File'],
  directives: ['Comment', 'Values', 'Items', 'Chain', 'LeadingAttribute', 'Parameters'],
  placeholders: ['Template'],
  sql: ['Tokens'],
};

const root = new URL('../', import.meta.url);
rmSync(new URL('dist', root), { recursive: true, force: true });
mkdirSync(new URL('dist/grammar', root), { recursive: true });

for (const [name, allowedStartRules] of Object.entries(START_RULES)) {
  const grammarSource = `grammar/${name}.peggy`;
  const text = readFileSync(new URL(grammarSource, root), 'utf8');
  const parser = peggy.generate(text, {
    output: 'source',
    format: 'es',
    allowedStartRules,
    grammarSource,
  });
  writeFileSync(new URL(`dist/grammar/${name}.js`, root), parser);
}

// TypeScript's grammar is Babel's. As a dependency, it and its types would add 5 MB to an install.
await build({
  entryPoints: ['@babel/parser'],
  outfile: 'dist/grammar/babel-parser.cjs',
  bundle: true,
  minify: true,
  platform: 'node',
  logLevel: 'warning',
});
