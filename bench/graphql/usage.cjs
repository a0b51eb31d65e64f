// Preloaded with --require. The generator's process, or our command's, writes what it has used when it ends.
const { writeFileSync } = require('node:fs');

if (process.env.PRISMA_GENERATOR_INVOCATION || process.argv[1]?.includes('prisma-emit')) {
  process.on('SIGTERM', () => process.exit(0));
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const usage = { cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakMiB: maxRSS / 1024 };
    writeFileSync('usage.json', JSON.stringify(usage));
  });
}
