import { setFlagsFromString } from 'node:v8';

/** Only the command sets it. The library runs in its caller's process, whose flags are not ours to change. */
let mayTune = false;

/**
 * V8 is tuned for programs that run long. Ours ends before most optimised code has paid for its making: without this flag, 300 models
 * take 42% more CPU time. Call it only in our own process, and after loading, since a changed flag voids Node's compiled built-ins.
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
 * Says whether a DMMF of this length is large. With one, V8 would let garbage grow to several times what is in use:
 * the `graphql` pack then peaks at 1,360 MB on civitai, against 990 MB.
 */
export function tuneForLargeDmmf(length: number): boolean {
  const isLarge = length > 2 ** 25;
  if (isLarge && mayTune) setFlagsFromString('--heap-growing-percent=30');
  return isLarge;
}
