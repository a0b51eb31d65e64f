/** For the workers, and for programs that start PGlite. None changes what a program does. */
export const NODE_FLAGS = [
  // V8 would optimise the WebAssembly of PGlite and Prisma in the background, which nearly doubles the CPU time of starting PGlite.
  '--wasm-tiering-budget=500000000',
  // Generating makes much short-lived garbage, and runs most code too few times to pay for optimising it. These save a sixth.
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  Number.parseInt(process.versions.v8, 10) < 12
    ? '--interrupt-budget=1000000'
    : '--invocation-count-for-turbofan=30000',
];

/** The compiler is a Go program that ends soon. Collecting its garbage less often saves a third of its CPU time. */
export const GO_VARIABLES = { GOGC: '800', GOMEMLIMIT: '3GiB' };

/** Its threads would each check the libraries' types again, and the other cores have tests to run. TypeScript 5.9 has no such flag. */
export const TSC_FLAGS = ['--singleThreaded'];
