/**
 * The options that `adopt` sets to `false`. For these, a released preset does more than the old tool did, which can
 * break a build.
 */
import type { PresetName } from './index.js';

/** What is known of a block that has just been given its preset. */
export interface Move {
  /** The codes of its messages. */
  readonly codes: readonly string[];
  /** The major version of the old tool. Null if it is unknown. */
  readonly major: number | null;
  hasPackage(name: string): boolean;
}

export interface KeptOption {
  readonly name: string;
  /** Other options that control the same thing. */
  readonly others?: readonly string[];
  readonly reason: string;
  readonly isNeeded?: (move: Move) => boolean;
}

const TYPED_JSON: KeptOption = {
  name: 'typedJson',
  reason: 'the old tool ignored `[Type]` comments',
  isNeeded: ({ codes }) => codes.includes('unasked-json-types'),
};

const WAS_OFF = 'this option was off by default in the old tool';

const BY_TOOL: Readonly<Partial<Record<PresetName, readonly KeptOption[]>>> = {
  '@tommasomeli/prisma-generator-nestjs-dto': [
    { name: 'reExport', reason: WAS_OFF },
    { name: 'classValidator', others: ['classValidation'], reason: WAS_OFF },
    { name: 'swaggerDocs', reason: WAS_OFF },
  ],
  '@vegardit/prisma-generator-nestjs-dto': [
    {
      name: 'swaggerDocs',
      reason: 'the project has no @nestjs/swagger',
      isNeeded: ({ hasPackage }) => !hasPackage('@nestjs/swagger'),
    },
  ],
  'prisma-generator-nestjs': [
    {
      name: 'outputToNestJsResourceStructure',
      others: ['outputStructure'],
      reason: 'the old tool wrote flat files',
    },
  ],
  'prisma-nestjs-graphql': ['combineScalarFilters', 'noAtomicOperations'].map((name) => ({
    name,
    reason: `${WAS_OFF} before its version 23`,
    isNeeded: ({ major }) => major !== null && major < 23,
  })),
};

export function keptOptions(tool: string, move: Move): KeptOption[] {
  const rows = [...(BY_TOOL[tool as PresetName] ?? []), TYPED_JSON];
  return rows.filter(({ isNeeded }) => isNeeded?.(move) ?? true);
}
