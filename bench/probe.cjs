// Loaded into each measured Node process. When that ends, it adds its CPU time and peak memory to a file.
const { appendFileSync } = require('node:fs');

if (require('node:worker_threads').isMainThread) {
  process.on('SIGTERM', () => process.exit());
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    appendFileSync(
      process.env.BENCH_USAGE,
      `${(userCPUTime + systemCPUTime) / 1e6} ${maxRSS / 1024}\n`,
    );
  });
}
