import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { ImportExtension } from '../code/module-path.js';
import type { Report, Span } from '../diagnostics/diagnostic.js';
import type { TypedJson } from '../schema/typed-json.js';
import { BLOCK_OPTIONS } from './block-options.js';
import type { Configured } from './config.js';
import type { GeneratorBlock } from './generator-block.js';
import { PRESETS } from './presets/index.js';
import { type Habits, OWN_HABITS, type Preset } from './presets/preset.js';
import { readTypedJson } from './typed-json.js';
import { optionsOf, parseOptions, type WrittenOptions, withFirstItems } from './values.js';
import type { Variables, WrittenOption } from './written.js';

const MODULE_ENDINGS: readonly string[] = ['.ts', '.tsx', '.mts', '.cts', '.d.ts', '.js'];

/** The settings of a generator block. Paths are absolute. */
export interface BlockSettings {
  /** The block's name in the schema. */
  readonly at: Span;
  readonly written: WrittenOptions;
  /** The folder of the file that contains the block. */
  readonly folder: string;

  readonly outputFolder: string;
  readonly outputFile: string | null;
  /** Names and paths, or from a config file the packs and plugins themselves. */
  readonly packs: readonly (string | object)[];
  readonly plugins: readonly (string | object)[];
  /** The folder of templates that replace those of the packs. */
  readonly templates: string | null;
  readonly hooks: Configured['hooks'];
  readonly filters: Configured['filters'];
  /** The folder that the path in an option is relative to, for `fileN` and `imports`. */
  baseOf(option: string): string;
  /** A path, or a package name. */
  readonly imports: string | null;
  readonly include: readonly string[] | null;
  readonly exclude: readonly string[];
  readonly importExtension: ImportExtension | null;
  readonly format: 'prettier' | 'biome' | null;
  /** Prettier's settings: a file, none, or the nearest to each file. */
  readonly prettierConfig: { readonly path: string } | 'none' | 'nearest';
  readonly directives: boolean;
  readonly typedJson: TypedJson | null;
  readonly preset: Preset | null;
  readonly habits: Habits;
}

/** The parts of the environment that are needed to read a block. */
export interface Surroundings {
  readonly cwd: string;
  readonly variables: Variables;
  exists(path: string): boolean;
}

export function readSettings(
  block: GeneratorBlock,
  configured: Configured,
  generators: readonly GeneratorBlock[],
  surroundings: Surroundings,
  report: Report,
): BlockSettings {
  const written = byName(configured.options);
  const presetName = written.get('preset')?.items[0]?.text ?? '';
  const preset = Object.hasOwn(PRESETS, presetName) ? (PRESETS[presetName] as Preset) : null;
  const habits = { ...OWN_HABITS, ...preset?.habits };
  const common = optionsOf(BLOCK_OPTIONS, '', written);
  const options = parseOptions(
    BLOCK_OPTIONS,
    habits.lenientNames ? withFirstItems(BLOCK_OPTIONS, common, report) : common,
    preset?.options ?? {},
    report,
  );

  const { at } = block;
  const folder = dirname(block.source.path);
  const startOf = (name: string): string => folderOf(written.get(name) ?? { at });
  const baseOf = (name: string): string =>
    habits.pathsFromWorkingDirectory ? surroundings.cwd : startOf(name);
  // A default `output` in node_modules means the project's own node_modules, so that the project can import from it.
  const isPackage = !written.has('output') && options.output.startsWith('node_modules/');
  const start = isPackage ? (packageRoot(folder, surroundings) ?? folder) : startOf('output');
  const output = resolve(start, options.output);
  const isFile = habits.outputIsFile || options.output.endsWith('.ts');
  const packs = [
    ...new Set(preset ? [preset.pack, ...(options.packs ?? [])] : (options.packs ?? ['drizzle'])),
  ];
  const isOn = options.typedJson ?? (packs.includes('client') || undefined);
  const typedJson = readTypedJson({ isOn, preset, written, block, generators }, report);
  return {
    at,
    written,
    folder,
    baseOf,
    hooks: configured.hooks,
    filters: configured.filters,
    plugins: options.plugins,
    templates: options.templates ? resolve(startOf('templates'), options.templates) : null,
    outputFolder: isFile ? dirname(output) : output,
    outputFile: isFile ? basename(output) : null,
    packs,
    imports: options.imports
      ? moduleOf(options.imports, baseOf('imports'), surroundings, habits.pathsFromWorkingDirectory)
      : null,
    include: options.include ?? null,
    exclude: options.exclude,
    importExtension:
      (options.importExtension?.replace('.', '') as ImportExtension | undefined) ?? null,
    format: options.format || null,
    prettierConfig: prettierConfigOf(options.prettierConfigPath, startOf('prettierConfigPath')),
    directives: options.directives,
    typedJson: typedJson && {
      ...typedJson,
      schemaModule:
        typedJson.schemaModule &&
        moduleOf(typedJson.schemaModule, startOf('typedJson_schemaModule'), surroundings),
    },
    preset,
    habits,
  };
}

/** A path is relative to the folder of the file in which it is written. */
export function folderOf({ at }: { readonly at: Span }): string {
  return dirname(at.file);
}

function prettierConfigOf(
  written: string | undefined,
  folder: string,
): BlockSettings['prettierConfig'] {
  if (!written) return 'nearest';
  return written === 'null' ? 'none' : { path: resolve(folder, written) };
}

function packageRoot(folder: string, surroundings: Surroundings): string | null {
  if (surroundings.exists(join(folder, 'package.json'))) return folder;
  return dirname(folder) === folder ? null : packageRoot(dirname(folder), surroundings);
}

function byName(options: readonly WrittenOption[]): WrittenOptions {
  return new Map(options.map((option) => [option.name, option]));
}

/** `./a`, `a.ts` and a module that is on disk are paths. Anything else is an alias, or a package unless `isPath`. */
function moduleOf(name: string, folder: string, { exists }: Surroundings, isPath = false): string {
  if (/^[@#~$]/.test(name)) return name;
  const path = resolve(folder, name);
  if (/\.[cm]?tsx?$/.test(name)) return path;
  // An import with an extension must name a file, not a folder.
  const candidates = /\.[cm]?js$/.test(name)
    ? [path.replace(/js$/, 'ts'), path]
    : [
        ...MODULE_ENDINGS.map((ending) => path + ending),
        ...MODULE_ENDINGS.map((ending) => join(path, `index${ending}`)),
      ];
  const file = candidates.find((candidate) => exists(candidate));
  return file ?? (isPath || name.startsWith('.') || isAbsolute(name) ? path : name);
}
