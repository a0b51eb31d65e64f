import { styleText } from 'node:util';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../diagnostics/format.js';
import type { Variables } from '../../options/written.js';
import { endProgress, showProgressOn } from '../progress.js';
import type { DiskEnvironment } from '../project/environment.js';

export interface Stream {
  readonly hasColour: boolean;
  write(text: string): void;
}

/** Where a command runs. Results go to `out`, and diagnostics to `err`. */
export interface Terminal {
  readonly cwd: string;
  readonly variables: Variables;
  /** When the command began, on the clock of `performance.now`. */
  readonly startedAt: number;
  readonly out: Stream;
  readonly err: Stream;
}

export type Colour = 'red' | 'green' | 'yellow' | 'cyan' | 'bold';

export function processTerminal(): Terminal {
  const streamOf = (stream: NodeJS.WriteStream): Stream => {
    // `prisma-emit inspect | head` closes the pipe early. That is not an error.
    stream.on('error', (thrown: NodeJS.ErrnoException) => {
      if (thrown.code !== 'EPIPE') throw thrown;
    });
    return {
      hasColour: stream.isTTY === true && stream.hasColors(),
      write(text) {
        endProgress();
        stream.write(text);
      },
    };
  };
  showProgressOn(process.stderr);
  const [out, err] = [streamOf(process.stdout), streamOf(process.stderr)];
  return { cwd: process.cwd(), variables: process.env, startedAt: 0, out, err };
}

export function paint({ hasColour }: Stream, colour: Colour, text: string): string {
  return hasColour ? styleText(colour, text, { validateStream: false }) : text;
}

export function showDiagnostics(
  diagnostics: readonly Diagnostic[],
  environment: DiskEnvironment,
  { err }: Terminal,
): void {
  if (diagnostics.length === 0) return;
  const text = formatDiagnostics(diagnostics, environment.sources(), environment.cwd)
    .replace(/^((?:\S.*?:\d+:\d+: )?)(error|warning):/gm, (_, place: string, word: string) => {
      const label = paint(err, word === 'error' ? 'red' : 'yellow', `${word}:`);
      return `${place && paint(err, 'bold', place)}${label}`;
    })
    .replace(/(?<=^ {2})fix:/gm, (label) => paint(err, 'cyan', label));
  err.write(`${text}\n\n`);
}
