/** Finds out which tool a `provider` runs. A `provider` is a shell command. */
import { PRESETS } from './index.js';

/** A package, or the name of a program that one or more packages may provide. */
export interface Program {
  readonly kind: 'package' | 'bin';
  readonly name: string;
}

const WORD = /(?:"[^"]*"|'[^']*'|\S)+/g;
const PACKAGE = '(?:@[\\w.-]+/)?\\w[\\w.-]*';
const IN_MODULES = new RegExp(`^(?:.*/)?node_modules/(${PACKAGE})(?:/|$)`);
const SPECIFIER = new RegExp(`^(?:npm:)?(${PACKAGE})(?:@[^/]+)?$`);
const IN_BIN = /(?:^|\/)\.bin\/([^/]+)$/;
const SCRIPT = /\.(?:[cm]?[jt]s|sh)$/;
const LAUNCHER =
  /^(?:(?:.*\/)?(?:node|npx|npm|pnpm|pnpx|yarn|bun|bunx|deno|tsx|ts-node|corepack|env|cross-env|dotenv)|\w+=.*)$/;

/** Null for a script of the user's, and for a command that does more than start one program. */
export function programOf(command: string): Program | null {
  if (/[&|;<>`]|\$\(/.test(command)) return null;
  const words = (command.match(WORD) ?? []).map((word) =>
    word
      .replace(/["']/g, '')
      .replaceAll('\\', '/')
      .replace(/\.(?:cmd|exe|ps1)$/i, ''),
  );
  const operands = words.filter((word) => !word.startsWith('-'));
  const last = operands.at(-1) ?? '';
  const isWrapped = words
    .slice(0, words.lastIndexOf(last))
    .some((word, at) => SCRIPT.test(word) && !`${words[at - 1]} ${word}`.match(/^-| -/));
  if (isWrapped || (operands.length > 1 && !LAUNCHER.test(operands[0] ?? ''))) return null;

  const bin = IN_BIN.exec(last)?.[1];
  if (bin) return { kind: 'bin', name: bin };
  const installed = IN_MODULES.exec(last)?.[1];
  if (installed) return { kind: 'package', name: installed };
  const name = SPECIFIER.exec(last)?.[1];
  if (!name || SCRIPT.test(name)) return null;
  const asked = /(?:^| )(?:-p|--package)[ =](\S+)/.exec(words.join(' '))?.[1] ?? '';
  const bringer = SPECIFIER.exec(asked)?.[1];
  if (bringer && binOf(bringer) === name) return { kind: 'package', name: bringer };
  return { kind: name === last && !name.startsWith('@') ? 'bin' : 'package', name };
}

/** Returns the tools with a preset that this program may be. Some tools have the same program name. */
export function toolsFor({ kind, name }: Program): string[] {
  return Object.keys(PRESETS).filter((tool) => (kind === 'bin' ? binOf(tool) : tool) === name);
}

/** Each of these tools names its program after its package, without the scope. */
export function binOf(tool: string): string {
  return tool.replace(/^@.*\//, '');
}
