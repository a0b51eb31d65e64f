// What one generated Zod schema costs its user: bytes in a browser's bundle, and time for each value.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { measure, ROOT, sideBySide } from './processes.js';
import { Subject } from './subject.js';
import { synthetic } from './synth.js';
import { CASES, MODELS } from './zod-cases.js';

const TIMER = join(ROOT, 'bench/zod-time.js');

async function bundled(contents, resolveDir, settings) {
  const stdin = { contents, resolveDir };
  const built = await build({ stdin, bundle: true, format: 'esm', write: false, ...settings });
  return built.outputFiles[0].contents;
}

/** The size of a module's bundle for a browser, and a function that times its schema. */
async function prepared(contents, { folder }, index, name) {
  const { length } = await bundled(contents, folder, { minify: true, platform: 'browser' });
  const path = join(folder, `${name}.js`);
  writeFileSync(path, await bundled(contents, folder, { packages: 'external' }));
  const time = async () => {
    const { output, memory } = await measure([TIMER, index, path], { cwd: folder });
    return { cpu: Number(output) / 1e9, memory };
  };
  return { bytes: length, time };
}

const compared = (ours, byHand, shown) => [
  shown(ours),
  shown(byHand),
  `${(ours / byHand).toFixed(2)}×`,
];

export async function zodCosts({ rounds }) {
  const subject = new Subject('100 models', synthetic(97) + MODELS);
  const rows = [['Shape', 'Schema', 'Bundle', 'By hand', 'Ratio', 'Time', 'By hand', 'Ratio']];
  for (const [index, [shape, name, twin]] of CASES.entries()) {
    await subject.command({ packs: ['zod'], zod_shape: shape });
    const entry = `export { ${name} as Schema } from './generated/zod.ts';`;
    const ours = await prepared(entry, subject, index, 'ours');
    const byHand = await prepared(twin, subject, index, 'by-hand');
    const times = await sideBySide({ ours: ours.time, byHand: byHand.time }, rounds);
    rows.push([
      `\`${shape}\``,
      `\`${name}\``,
      ...compared(ours.bytes, byHand.bytes, (bytes) => `${(bytes / 1000).toFixed(1)} KB`),
      ...compared(times.ours.cpu, times.byHand.cpu, (cpu) => `${(cpu * 1e6).toFixed(2)} µs`),
    ]);
  }
  return rows;
}
