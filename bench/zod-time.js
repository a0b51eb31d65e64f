// node zod-time.js CASE MODULE: prints the nanoseconds of CPU time for one use of the module's schema.
// Each has a process to itself, since Zod's code runs slower once it has seen other schemas.
import { pathToFileURL } from 'node:url';
import { CASES } from './zod-cases.js';

const [index, path] = process.argv.slice(2);
const use = CASES[index].at(-1);
const { Schema } = await import(pathToFileURL(path));

/** It goes on for this many microseconds of CPU time. */
function timed(limit) {
  const start = process.cpuUsage();
  for (let calls = 1000; ; calls += 1000) {
    for (let call = 0; call < 1000; call++) use(Schema);
    const { user, system } = process.cpuUsage(start);
    if (user + system >= limit) return ((user + system) * 1000) / calls;
  }
}

// The first run only warms up.
timed(600_000);
console.log(timed(200_000));
