// What the output costs the user's compiler.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes.js';

const TSC = join(ROOT, 'test/older/node_modules/typescript/bin/tsc');
const OPTIONS = {
  strict: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  skipLibCheck: true,
  noEmit: true,
  types: [],
};

/** The type instantiations that TypeScript 5.9 needs for the files under `part` of the output, and their exported object schemas. */
export function typeCost({ folder, output }, part = '.') {
  const include = [join(output, part)];
  writeFileSync(
    join(folder, 'tsconfig.cost.json'),
    JSON.stringify({ compilerOptions: OPTIONS, include }),
  );
  let report;
  try {
    report = execFileSync(
      process.execPath,
      [TSC, '-p', 'tsconfig.cost.json', '--extendedDiagnostics'],
      { cwd: folder, encoding: 'utf8' },
    );
  } catch ({ stdout }) {
    // The output of a peer need not compile.
    report = stdout;
  }
  const texts = readdirSync(include[0], { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => readFileSync(join(include[0], name), 'utf8'));
  return {
    instantiations: Number(/^Instantiations:\s+(\d+)/m.exec(report)[1]),
    schemas:
      texts.join('\n').match(/^export const \w+Schema = (?!(?:\/\*.*?\*\/ )?z\.enum)/gm)?.length ??
      0,
  };
}
