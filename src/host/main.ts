import { tuneForShortRun } from './prisma/tuning.js';

// Prisma starts a generator with this variable and no arguments. Neither side loads the other's libraries.
if (process.env.PRISMA_GENERATOR_INVOCATION && process.argv.length <= 2) {
  const { servePrisma } = await import('./generator/serve.js');
  tuneForShortRun();
  servePrisma();
} else {
  const { runCommand } = await import('./command/program.js');
  const { processTerminal } = await import('./command/terminal.js');
  const { runToTheEnd } = await import('./command/lifetime.js');
  const terminal = processTerminal();
  tuneForShortRun();
  await runToTheEnd(() => runCommand(process.argv.slice(2), terminal), terminal);
}
