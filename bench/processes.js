// Runs Node programs, and gives their CPU time in seconds (user and system, all threads and child processes) and peak memory in MB.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SCRATCH = join(ROOT, 'bench/.tmp');
export const BIN = join(ROOT, 'bin/prisma-emit.js');

/** Prisma downloads no engine whose variable names an existing file. */
export const OFFLINE = {
  CHECKPOINT_DISABLE: '1',
  PRISMA_HIDE_UPDATE_MESSAGE: '1',
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  PRISMA_QUERY_ENGINE_BINARY: process.execPath,
};

/** `talk(child)` may converse with the program. It must leave it ending. */
export async function measure(args, { cwd, env = {}, talk }) {
  mkdirSync(SCRATCH, { recursive: true });
  const usage = join(SCRATCH, `usage-${process.pid}`);
  writeFileSync(usage, '');
  const NODE_OPTIONS = `--require ${JSON.stringify(join(ROOT, 'bench/probe.cjs'))}`;
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, ...OFFLINE, ...env, NODE_OPTIONS, BENCH_USAGE: usage },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));
  const [[status]] = await Promise.all([once(child, 'close'), talk?.(child)]);
  if (status !== 0)
    throw new Error(`${args.join(' ')} ended with ${status}:\n${output.slice(-2000)}`);

  const processes = readFileSync(usage, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
  rmSync(usage);
  return {
    cpu: processes.reduce((sum, [cpu]) => sum + cpu, 0),
    memory: Math.max(...processes.map(([, memory]) => memory)),
    output,
  };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}

/** Runs each in turn, round after round, so that a change in the machine's load falls on all alike. Gives the medians, or the nothing that one gave. */
export async function sideBySide(subjects, rounds) {
  const results = Object.fromEntries(Object.keys(subjects).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(subjects)) {
      // What takes this long varies little.
      if (!(results[name][0]?.cpu > 10)) results[name].push(await run());
    }
  }
  const medians = (runs) =>
    runs.some((run) => !run)
      ? runs.find((run) => !run)
      : {
          cpu: median(runs.map(({ cpu }) => cpu)),
          memory: median(runs.map(({ memory }) => memory)),
        };
  return Object.fromEntries(Object.entries(results).map(([name, runs]) => [name, medians(runs)]));
}
