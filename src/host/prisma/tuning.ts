import { setFlagsFromString } from 'node:v8';

/** Only the command sets this. The library runs in its caller's process, so it must not change V8's flags. */
let mayTune = false;

/**
 * V8 is tuned for long-running programs. In our short run, most optimisation costs more time than it saves: without
 * this flag, 300 models take 42% more CPU time. Call this only in our own process, and after loading the modules,
 * because changing a flag invalidates Node's compiled built-ins.
 */
export function tuneForShortRun(): void {
  // Bun has no V8, and Deno takes its flags only at the start.
  mayTune = !('bun' in process.versions || 'deno' in process.versions);
  if (!mayTune) return;
  const hasOlderFlag = Number.parseInt(process.versions.v8, 10) < 12;
  setFlagsFromString(
    hasOlderFlag ? '--interrupt-budget=2000000' : '--invocation-count-for-turbofan=60000',
  );
}

/** V8 would optimise Prisma's module in the background, which costs more than a whole validation: 45% more CPU time for a run of 300 models. */
export function tuneForValidator(): void {
  if (mayTune) setFlagsFromString('--wasm-tiering-budget=500000000');
}

/**
 * Returns whether a DMMF of this length is large, and if so limits heap growth. Otherwise V8 lets garbage grow to
 * several times the memory in use: the `graphql` pack then peaks at 1,360 MB on civitai instead of 990 MB.
 */
export function tuneForLargeDmmf(length: number): boolean {
  const isLarge = length > 2 ** 25;
  if (isLarge && mayTune) setFlagsFromString('--heap-growing-percent=30');
  return isLarge;
}
