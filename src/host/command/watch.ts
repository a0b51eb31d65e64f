import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { watch as watchPaths } from 'chokidar';
import type { Inputs } from '../disk/inputs.js';
import { acceptClientChanges } from '../files/client-changes.js';
import { followModules } from '../user-code/modules.js';
import { plan, write } from './generate.js';
import { openBlocks, type SchemaOptions } from './open-schema.js';
import type { Terminal } from './terminal.js';

/** An editor may save in several steps, and Git changes many files at once. */
const QUIET_MS = 75;
/** Shared and container file systems send no events, and the system may have no watchers left. */
const POLL_MS = 1000;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Generates whenever something that the last run read, or looked for, has changed. */
export async function watch(options: SchemaOptions, terminal: Terminal): Promise<number> {
  followModules();
  const stop = new AbortController();
  const onSignal = (): void => stop.abort();
  const variables = { ...process.env };
  for (let { startedAt } = terminal; !stop.signal.aborted; startedAt = performance.now()) {
    // No handler is set while templates run, or Ctrl-C could not end one that loops for ever.
    const planned = await plan(await openBlocks(options, terminal));
    const { inputs } = planned.environment;
    for (const signal of SIGNALS) process.on(signal, onSignal);
    // The run counts as part of the waiting time. If a file changed during the run, it may have been read while it was
    // being saved.
    await sleep(Math.max(0, startedAt + QUIET_MS - performance.now()));
    if (!inputs.haveChanged()) {
      await write(planned, { ...terminal, startedAt });
      for (const job of planned.jobs) acceptClientChanges(job);
      terminal.out.write('Watching for changes. Press Ctrl-C to stop.\n');
    }
    await nextChange(inputs, stop.signal);
    // A pending signal would be lost if its handler were removed now. It arrives within one full turn of the event
    // loop.
    await setImmediate().then(() => setImmediate());
    for (const signal of SIGNALS) process.off(signal, onSignal);
    // A config file may load `.env`, which never overrides what is already set.
    for (const name of Object.keys(process.env)) if (!(name in variables)) delete process.env[name];
  }
  return 0;
}

/** Resolves when an input has changed, or on `stop`. */
async function nextChange(inputs: Inputs, stop: AbortSignal): Promise<void> {
  // Folders are watched too, since editors replace a file and a missing one may appear.
  const paths = new Set(inputs.paths().flatMap((path) => [path, dirname(path)]));
  const watcher = watchPaths([...paths].filter(existsSync), {
    depth: 0,
    ignoreInitial: true,
    ignored: (path) => !paths.has(resolve(path)),
  });
  let wake = (): void => {};
  const onEvent = (): void => wake();
  watcher.on('ready', onEvent).on('raw', onEvent).on('error', onEvent);
  stop.addEventListener('abort', onEvent);
  const timer = setInterval(onEvent, POLL_MS);

  while (!stop.aborted && !inputs.haveChanged()) {
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
  }

  clearInterval(timer);
  stop.removeEventListener('abort', onEvent);
  await watcher.close();
}
