/** The command's process, in which the user's packs and hooks run too. */
import { Console } from 'node:console';
import { blame } from '../../diagnostics/blame.js';
import { type Diagnostic, error, quietly } from '../../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../diagnostics/format.js';
import { readSource } from '../disk/text-file.js';
import { endProgress } from '../progress.js';
import type { Terminal } from './terminal.js';

/** After the command, the process waits this long for anything that the user's code left running, such as a connection pool. */
const GRACE_MS = 2000;

/** Runs the command, and ends the process with its exit code. */
export async function runToTheEnd(
  command: () => Promise<number>,
  terminal: Terminal,
): Promise<void> {
  let hasFailed = false;
  const fail = (diagnostic: Diagnostic): void => {
    const source = diagnostic.at && quietly(() => readSource(diagnostic.at?.file ?? ''));
    const text = formatDiagnostics([diagnostic], source ? [source] : [], terminal.cwd);
    terminal.err.write(`${text}\n`);
    hasFailed = true;
    process.exitCode = 1;
  };
  const onStall = (): void => {
    const message = 'A hook or a pack returned a promise that never settles.';
    fail(
      error(
        'user-code',
        null,
        message,
        'Resolve or reject the promise in every branch of the code.',
      ),
    );
  };

  // Stdout is for results, which a program may read.
  globalThis.console = new Console(process.stderr);
  process.once('beforeExit', onStall);
  process.on('unhandledRejection', (thrown) => {
    const { diagnostic } = blame(thrown, 'A promise that nothing awaits', '');
    const at = diagnostic.at?.file ? diagnostic.at : null;
    fail({ ...diagnostic, at, fix: 'Add `await` where your hook or pack starts it.' });
  });

  const status = await command();
  endProgress();
  process.off('beforeExit', onStall);
  process.exitCode = hasFailed ? 1 : status;
  process.stdout.write('', () => setTimeout(() => process.exit(), GRACE_MS).unref());
}
