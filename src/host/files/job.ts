import { resolve } from 'node:path';
import { quietly, type Span } from '../../diagnostics/diagnostic.js';
import { type GeneratorBlock, generatorBlocks } from '../../options/generator-block.js';
import type { ClientFile, EmittedFile } from '../../pipeline/setup.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import { portablePath, statOf } from '../disk/paths.js';
import { readSource } from '../disk/text-file.js';
import type { DiskEnvironment } from '../project/environment.js';

/** All that one generator block wants on disk. */
export interface Job {
  /** The output folder. Numbered files may lie outside it. */
  readonly folder: string;
  /** The block's entry in the record. */
  readonly key: string;
  /** Where `output` is set. */
  readonly at: Span;
  readonly files: readonly EmittedFile[];
  /** Those in Prisma Client's folder. They are not ours, and so not in the record. */
  readonly clientFiles: readonly ClientFile[];
  /** A preset is on, so a run may replace another tool's files. */
  readonly takesOver: boolean;
  readonly environment: DiskEnvironment;
  /** The schema's other blocks that have no error. It renders them, so it is asked only when paths come or go. */
  neighbours(): Promise<readonly Neighbour[]>;
}

export interface Neighbour {
  readonly key: string;
  readonly sharesFolder: boolean;
  readonly paths: readonly string[];
}

/** `../schema.prisma#emit`: the file that holds the block, from the output folder, and the block's name. */
export function blockKey(folder: string, { source, name }: GeneratorBlock): string {
  return `${portablePath(folder, source.path)}#${name}`;
}

export function splitKey(folder: string, key: string): { file: string; name: string } {
  const mark = key.lastIndexOf('#');
  return { file: resolve(folder, key.slice(0, Math.max(0, mark))), name: key.slice(mark + 1) };
}

/** A file that does not parse may still hold its block. */
export function blockExists(folder: string, key: string): boolean {
  const { file, name } = splitKey(folder, key);
  if (file.includes('\0') || !statOf(file)?.isFile()) return false;
  const holdsBlock = (): boolean => {
    const source = readSource(file);
    const blocks = generatorBlocks(source ? [parseSchemaFile(source)] : [], {});
    return blocks.some((block) => block.name === name);
  };
  return quietly(holdsBlock) ?? true;
}
