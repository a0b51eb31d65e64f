/** `checks.ts`: the decorators that class-validator lacks, or has with other verdicts. */
import { resolve } from 'node:path';
import {
  type Code,
  type FilePlan,
  imported,
  local,
  type Project,
  type Provider,
} from '../../../pack-api/index.js';
import { plainDomain } from '../plain-domains.js';

export const CHECKS_FILE = 'checks.ts';

/** In the order of the file. Each has a partial of its name, and those with a capital are exported. */
const NAMES = [
  'check',
  'lengthOf',
  'MinCharacters',
  'MaxCharacters',
  'digitsOf',
  'compare',
  'MinValue',
  'MaxValue',
  'IsEmailAddress',
  'IsAbsoluteUrl',
  'IsRfcUuid',
  'NotNull',
  'isStorable',
  'FitsText',
  'unpadded',
  'FitsLength',
  'FitsCodeUnits',
  'FitsUtf8',
  'FitsUuid',
  'FitsInet',
  'FitsYear',
  'FitsFloat32',
  'FitsDecimal',
  'FitsPeriod',
  'FitsDateTime',
  'FitsBytes',
  'FitsBits',
  'FitsJson',
  'OnSet',
  'NoArithmetic',
  'NestedInput',
] as const;

export type ChecksName = (typeof NAMES)[number];
export type CheckHelper = Extract<ChecksName, Capitalize<ChecksName>>;
export type CheckHelpers = Readonly<Record<CheckHelper, Code>>;
type PrivateHelpers = Readonly<Record<Exclude<ChecksName, CheckHelper>, Code>>;

/** Printing one of the private helpers brings in its definition. */
export interface ChecksView extends PrivateHelpers {
  /** The helpers that are printed somewhere, in the order of the file. */
  readonly names: readonly ChecksName[];
  /** What a DateTime and a Json column accept on this database, unless they have a type of their own. */
  readonly period: { readonly min: string; readonly max: string };
  readonly json: { readonly maxDepth: number | null; readonly allowsNul: boolean };
  readonly isPostgres: boolean;
  readonly ValidationOptions: Code;
  /** An export of class-validator, and one of class-transformer. */
  validator(name: string): Code;
  transformer(name: string): Code;
}

const isExported = (name: ChecksName): boolean => /^[A-Z]/.test(name);

const PRIVATE_HELPERS = Object.fromEntries(
  NAMES.filter((name) => !isExported(name)).map((name) => [name, local(name)]),
) as PrivateHelpers;

/** Printing one imports it from the file at `path`, and puts it there. */
export function checkHelpers(path: string, { outputFolder }: Project): CheckHelpers {
  const from = resolve(outputFolder, path);
  return Object.fromEntries(
    NAMES.filter(isExported).map((name) => [name, imported(name, { from })]),
  ) as CheckHelpers;
}

/** It is written only if a helper is printed. `printedEarlier` are those of files that are finished text by now. */
export function checksFile(
  path: string,
  template: string,
  helpers: CheckHelpers,
  provider: Provider,
  printedEarlier: ReadonlySet<string> = new Set(),
): FilePlan {
  const view = (printed: readonly string[]): ChecksView | null => {
    const used = new Set([...printed, ...printedEarlier]);
    if (used.has('FitsDateTime')) used.add('FitsPeriod');
    const names = NAMES.filter((name) => used.has(name));
    if (names.length === 0) return null;
    return {
      ...PRIVATE_HELPERS,
      names,
      period: plainDomain('DateTime', provider),
      json: plainDomain('Json', provider),
      isPostgres: provider === 'postgresql' || provider === 'cockroachdb',
      ValidationOptions: imported('ValidationOptions', { from: 'class-validator', as: 'type' }),
      validator: (name) => imported(name, { from: 'class-validator' }),
      transformer: (name) => imported(name, { from: 'class-transformer' }),
    };
  };
  const references = { ...PRIVATE_HELPERS, ...helpers };
  return { path, template, helpers: { references, isShared: true, view } };
}
