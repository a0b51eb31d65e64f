// npm run bench -- [--rounds N] [--write] [section …]
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { installPeers } from './peers.js';
import { ROOT } from './processes.js';
import { SECTIONS } from './sections.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' }, write: { type: 'boolean' } },
});
const unknown = positionals.find((name) => !(name in SECTIONS));
if (unknown) {
  console.error(`There is no section ${unknown}. Use one of: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->` in the page. */
function show(name, text) {
  console.log(`${text}\n`);
  if (!values.write) return;
  const page = join(ROOT, 'docs/performance.md');
  const place = new RegExp(`(?<=<!-- ${name} -->)[^]*?(?=<!-- end -->)`);
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(place, () => `\n\n${text}\n\n`),
  );
}

installPeers();
const gigabytes = Math.round(totalmem() / 2 ** 30);
show(
  'machine',
  `Measured on ${cpus().length} cores of an ${cpus()[0].model} with ${gigabytes} GB, ${process.platform}, Node ${process.versions.node}.`,
);

const bars = {};
for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
  const [head, ...rows] = await SECTIONS[name]({ rounds: Number(values.rounds), bars });
  show(
    name,
    [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n'),
  );
}
if (values.write && Object.keys(bars).length > 0)
  writeFileSync(join(ROOT, 'docs/performance.svg'), chart(bars));
