import { resolve } from 'node:path';
import { quietly, type Span } from '../../diagnostics/diagnostic.js';
import { type GeneratorBlock, generatorBlocks } from '../../options/generator-block.js';
import type { ClientFile, EmittedFile } from '../../pipeline/setup.js';
import { parseSchemaFile } from '../../syntax/schema.js';
import { portablePath, statOf } from '../disk/paths.js';
import { readSource } from '../disk/text-file.js';
import type { DiskEnvironment } from '../project/environment.js';

/** All the files that one generator block generates. */
export interface Job {
  /** The output folder. Numbered files may lie outside it. */
  readonly folder: string;
  /** The block's entry in the record. */
  readonly key: string;
  /** Where `output` is set. */
  readonly at: Span;
  readonly files: readonly EmittedFile[];
  /** Files in Prisma Client's folder. They belong to Prisma, so the record does not list them. */
  readonly clientFiles: readonly ClientFile[];
  /** A preset is on, so a run may replace another tool's files. */
  readonly takesOver: boolean;
  readonly environment: DiskEnvironment;
  /** The schema's other blocks that have no error. This renders them, so call it only when paths are added or removed. */
  neighbours(): Promise<readonly Neighbour[]>;
}

export interface Neighbour {
  readonly key: string;
  readonly sharesFolder: boolean;
  readonly paths: readonly string[];
}

/** `../schema.prisma#emit`: the file that contains the block, relative to the output folder, and the block's name. */
export function blockKey(folder: string, { source, name }: GeneratorBlock): string {
  return `${portablePath(folder, source.path)}#${name}`;
}

export function splitKey(folder: string, key: string): { file: string; name: string } {
  const mark = key.lastIndexOf('#');
  return { file: resolve(folder, key.slice(0, Math.max(0, mark))), name: key.slice(mark + 1) };
}

/** A file with a syntax error may still contain the block. */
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
