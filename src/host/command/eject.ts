import { join } from 'node:path';
import {
  error,
  hasErrors,
  InputError,
  type Report,
  reportingAsync,
} from '../../diagnostics/diagnostic.js';
import { didYouMean, nearest } from '../../diagnostics/suggest.js';
import type { GeneratorBlock } from '../../options/generator-block.js';
import { fingerprint, stamped, stampOf } from '../../pack-api/eject-stamp.js';
import { SHIPPED_PACKS } from '../../packs/index.js';
import { setUp } from '../../pipeline/generate.js';
import { type LoadedPack, loadPacks } from '../../pipeline/load-packs.js';
import type { Setup } from '../../pipeline/setup.js';
import { portablePath } from '../disk/paths.js';
import type { Run } from '../run/run.js';
import { printDifferences } from './differences.js';
import { type Edit, editFiles } from './edit-files.js';
import { openBlocks, type SchemaOptions } from './open-schema.js';
import { paint, showDiagnostics, type Terminal } from './terminal.js';

export interface EjectOptions extends SchemaOptions {
  readonly diff?: boolean;
}

interface Chosen {
  readonly block: GeneratorBlock;
  readonly setup: Setup;
  readonly pack: LoadedPack;
}

interface Copy {
  readonly path: string;
  readonly original: string;
  /** The current content of the file at `path`. */
  readonly present: string | null;
}

const DEFAULT_FOLDER = './templates';

/** Copies a pack's templates, or one of them, into the `templates` folder. It never overwrites an edited copy. */
export async function eject(
  target: string,
  options: EjectOptions,
  terminal: Terminal,
): Promise<number> {
  const { run, diagnostics, environment } = await openBlocks(options, terminal);
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);
  const [, packName = '', wanted = ''] = /^([^/\\]*)[/\\]?(.*)$/s.exec(target) ?? [];

  await reportingAsync(report, async () => {
    const chosen = run && (await choose(packName, run, report));
    if (!chosen || hasErrors(diagnostics)) return;
    const { settings } = chosen.setup;
    const folder = join(settings.templates ?? join(settings.folder, DEFAULT_FOLDER), packName);
    const copies = templatesOf(chosen, wanted).map((name) => ({
      path: join(folder, name),
      original: environment.read(join(chosen.pack.folder, name))?.text ?? '',
      present: environment.read(join(folder, name))?.text ?? null,
    }));
    if (options.diff) await showChanges(copies, terminal);
    else copyAll(copies, chosen, terminal, report);
  });
  showDiagnostics(diagnostics, environment, terminal);
  return hasErrors(diagnostics) ? 1 : 0;
}

/** Chooses the first block that enables the pack. A built-in pack can be ejected before it is enabled. */
async function choose(name: string, run: Run, report: Report): Promise<Chosen | null> {
  const all: Omit<Chosen, 'pack'>[] = [];
  for (const block of run.blocks) {
    const setup = await setUp(block, run, run.environment, report);
    if (!setup) return null;
    const pack = setup.packs.find((loaded) => loaded.name === name);
    if (pack) return { block, setup, pack };
    all.push({ block, setup });
  }
  const [first] = all;
  if (first && Object.hasOwn(SHIPPED_PACKS, name)) {
    const [pack] = await loadPacks(
      { ...first.setup.settings, packs: [name] },
      run.environment,
      report,
    );
    return pack ? { ...first, pack } : null;
  }
  const names = [
    ...all.flatMap(({ setup }) => setup.packs.map((pack) => pack.name)),
    ...Object.keys(SHIPPED_PACKS),
  ];
  throw new InputError(
    error(
      'unknown-target',
      null,
      `There is no pack \`${name}\`.`,
      nearest(name, names)
        ? didYouMean(name, names)
        : `Use the name that a pack declares: ${[...new Set(names)].join(', ')}.`,
    ),
  );
}

/** `table`, `_table` and `_table.eta` all name `_table.eta`. A folder name selects all templates in that folder. */
function templatesOf({ pack, setup }: Chosen, wanted: string): string[] {
  const short = (name: string): string =>
    name
      .replaceAll('\\', '/')
      .replace(/\.eta$|\/$/, '')
      .replace(/(?<=^|\/)_(?=[^/]*$)/, '');
  const all = setup.environment.templatesIn(pack.folder);
  const found = all.filter(
    (name) => !wanted || short(name) === short(wanted) || name.startsWith(`${short(wanted)}/`),
  );
  if (found.length > 0) return found;
  const message = `The pack \`${pack.name}\` has no template \`${wanted}\`.`;
  throw new InputError(
    error('unknown-target', null, message, didYouMean(short(wanted), all.map(short))),
  );
}

function copyAll(
  copies: readonly Copy[],
  { block, setup }: Chosen,
  { cwd, out }: Terminal,
  report: Report,
): void {
  const isFree = ({ present, original }: Copy): boolean => {
    const stamp = present === null ? null : stampOf(present);
    return (
      present === null || (stamp?.isEdited === false && stamp.original !== fingerprint(original))
    );
  };
  const edits: Edit[] = copies
    .filter(isFree)
    .map(({ path, original }) => ({ path, text: stamped(original) }));
  const isUnset = setup.settings.templates === null;
  if (!editFiles(isUnset ? [...edits, optionLine(block)] : edits, cwd, report)) return;

  for (const copy of copies) {
    const name = portablePath(cwd, copy.path);
    out.write(
      isFree(copy)
        ? `${paint(out, 'green', 'Ejected')} ${name}\n`
        : `${name} already exists, and was not changed.\n`,
    );
  }
  if (isUnset)
    out.write(
      `${paint(out, 'green', 'Added')} templates = "${DEFAULT_FOLDER}" to ${portablePath(cwd, block.source.path)}\n`,
    );
}

/** Adds the `templates` option below the last setting of the block. */
function optionLine({ source, lastSetting }: GeneratorBlock): Edit {
  const indent = /^[ \t]*/.exec(source.line(lastSetting.from))?.[0];
  const ending = source.text.includes('\r\n') ? '\r\n' : '\n';
  return {
    path: source.path,
    added: `${indent}templates = "${DEFAULT_FOLDER}"${ending}`,
    afterLine: lastSetting.to,
  };
}

/** Prints the diff from the current original to the user's copy. */
async function showChanges(copies: readonly Copy[], { cwd, out }: Terminal): Promise<void> {
  const changed = copies.flatMap(({ path, original, present }) => {
    const own =
      present &&
      (stampOf(present) ? present.replace(/^.*\r?\n/, '') : present).replaceAll('\r\n', '\n');
    return own === null || fingerprint(own) === fingerprint(original)
      ? []
      : { name: portablePath(cwd, path), before: original, after: own };
  });
  if (changed.length === 0) out.write('No ejected template differs from its original.\n');
  await printDifferences(changed, out);
}
