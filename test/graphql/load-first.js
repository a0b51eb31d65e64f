// Run inside a test project: imports each file as the first of a fresh copy of its folder.
import 'reflect-metadata';
import { cpSync, readFileSync } from 'node:fs';

const results = [];
for (const [folder, entry] of JSON.parse(readFileSync('input.json', 'utf8'))) {
  const copy = `./copies/${results.length}`;
  cpSync(folder, copy, { recursive: true });
  results.push(
    await import(`${copy}/${entry}`).then(
      () => 'loaded',
      (thrown) => `${folder}/${entry}: ${thrown}`,
    ),
  );
}
console.log(JSON.stringify(results));
