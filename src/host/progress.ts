/**
 * The progress line that a slow run shows on a terminal. The main thread can be busy for seconds, so a worker thread
 * draws the line. Nothing is shown until `showProgressOn` is called with a terminal, which the library never does.
 */
import { createRequire } from 'node:module';
import type { WriteStream } from 'node:tty';
import type * as Threads from 'node:worker_threads';

type Screen = WriteStream & { readonly fd: number };

const DELAY_MS = 1500;
const ERASE = '\r\x1b[K';

/** The first number that the two threads share. The second becomes 1 when a line that was `BUSY` at the end is complete. */
const [EMPTY, SHOWN, BUSY, ENDED] = [0, 1, 2, 3];

const DRAWER = `const { parentPort, workerData: { fd, width, startedAt, state } } = require('node:worker_threads');
const { writeSync } = require('node:fs');
let step = '';
parentPort.on('message', (text) => { step = text; });
setInterval(() => {
  const time = Date.now() - startedAt;
  const before = Atomics.load(state, 0);
  if (time < ${DELAY_MS} || before === ${ENDED} || Atomics.compareExchange(state, 0, before, ${BUSY}) !== before) return;
  try {
    writeSync(fd, ${JSON.stringify(ERASE)} + ('prisma-emit: ' + step + ' (' + Math.floor(time / 1000) + ' s)').slice(0, width) + '\\r');
  } finally {
    if (Atomics.compareExchange(state, 0, ${BUSY}, ${SHOWN}) === ${ENDED}) {
      Atomics.store(state, 1, 1);
      Atomics.notify(state, 1);
    }
  }
}, 100);`;

let screen: Screen | null = null;
let drawer: { readonly thread: Threads.Worker; readonly state: Int32Array } | null = null;

/** Has no effect if the stream is a file or a pipe, or a terminal that cannot erase a line. */
export function showProgressOn(stream: Screen): void {
  screen = stream.isTTY && process.env.TERM !== 'dumb' ? stream : null;
}

/** Says what the run does now, such as `writing 300 files`. The first step starts the clock. */
export function showStep(step: string): void {
  if (!screen) return;
  drawer ??= startDrawer(screen);
  drawer.thread.postMessage(step);
}

/** Erases the line. Call it before anything else is printed. */
export function endProgress(): void {
  if (!drawer) return;
  const { thread, state } = drawer;
  drawer = null;
  const before = Atomics.exchange(state, 0, ENDED);
  // The other thread is in the middle of a line, which must be complete before it is erased.
  if (before === BUSY) Atomics.wait(state, 1, 0, DELAY_MS);
  void thread.terminate();
  if (before !== EMPTY) screen?.write(ERASE);
}

function startDrawer({ fd, columns }: Screen): NonNullable<typeof drawer> {
  const { Worker }: typeof Threads = createRequire(import.meta.url)('node:worker_threads');
  const state = new Int32Array(new SharedArrayBuffer(8));
  const workerData = { fd, width: (columns || 80) - 1, startedAt: Date.now(), state };
  const thread = new Worker(DRAWER, { eval: true, workerData, execArgv: [] });
  // A closed terminal must not stop the run.
  thread.on('error', () => {});
  thread.unref();
  return { thread, state };
}
