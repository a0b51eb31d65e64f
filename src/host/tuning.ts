import { setFlagsFromString } from 'node:v8';

/**
 * V8 is tuned for programs that run long. Ours ends before most optimised code has paid for its making, and its heap is too small
 * to be worth several threads. Call this only in our own process, and after loading: a changed flag voids Node's compiled built-ins.
 */
export function tuneForShortRun(): void {
  const hasOlderFlag = Number.parseInt(process.versions.v8, 10) < 12;
  setFlagsFromString(
    hasOlderFlag ? '--interrupt-budget=2000000' : '--invocation-count-for-turbofan=60000',
  );
  setFlagsFromString('--no-parallel-scavenge');
}

/** Says whether a DMMF of this length is large. With one, V8 would let garbage grow to several times what is in use. */
export function tuneForLargeDmmf(length: number): boolean {
  const isLarge = length > 2 ** 25;
  if (isLarge) setFlagsFromString('--heap-growing-percent=30');
  return isLarge;
}
