/** `checks.ts`: the decorators that class-validator lacks, or whose version there accepts different values. */

import { resolve } from 'node:path';
import {
  type Code,
  type FilePlan,
  globalName,
  imported,
  local,
  type Project,
  type Provider,
  verbatim,
} from '../../../pack-api/index.js';
import { isPostgres } from '../engine.js';
import { plainDomain } from '../plain-domains.js';

export const CHECKS_FILE = 'checks.ts';

/** In file order. Each helper has a partial of the same name. Names that start with a capital are exported. */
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
type Helpers = Readonly<Record<ChecksName, Code>>;

/** Printing a helper adds its definition to the file. */
export interface ChecksView extends Helpers {
  /** The helpers that are printed somewhere, in the order of the file. */
  readonly names: readonly ChecksName[];
  /** `export ` if the helpers have their own file, and empty if they share a file with the classes. */
  readonly export: Code;
  /** What a DateTime and a Json column accept on this database, unless they have a native type. */
  readonly period: { readonly min: string; readonly max: string };
  readonly json: { readonly maxDepth: number | null; readonly allowsNul: boolean };
  readonly isPostgres: boolean;
  readonly isMysql: boolean;
  readonly ValidationOptions: Code;
  /** An export of class-validator, and one of class-transformer. */
  validator(name: string): Code;
  transformer(name: string): Code;
  global(name: string): Code;
}

/** The reference to each helper inside the file that defines it. */
export const LOCAL_CHECKS = Object.fromEntries(NAMES.map((name) => [name, local(name)])) as Helpers;

/** Printing one of these helpers imports it from the file at `path`, and adds it to that file. */
export function checkHelpers(path: string, { outputFolder }: Project): CheckHelpers {
  const from = resolve(outputFolder, path);
  const exported = NAMES.filter((name) => /^[A-Z]/.test(name));
  return Object.fromEntries(
    exported.map((name) => [name, imported(name, { from })]),
  ) as CheckHelpers;
}

/** Null if no helper is printed. */
export function checksView(
  printed: readonly string[],
  provider: Provider,
  isExported: boolean,
): ChecksView | null {
  const names = NAMES.filter((name) => printed.includes(name));
  if (names.length === 0) return null;
  return {
    ...LOCAL_CHECKS,
    names,
    export: verbatim(isExported ? 'export ' : ''),
    period: plainDomain('DateTime', provider),
    json: plainDomain('Json', provider),
    isPostgres: isPostgres(provider),
    isMysql: provider === 'mysql',
    ValidationOptions: imported('ValidationOptions', { from: 'class-validator', as: 'type' }),
    validator: (name) => imported(name, { from: 'class-validator' }),
    transformer: (name) => imported(name, { from: 'class-transformer' }),
    global: globalName,
  };
}

/** The file is written only if a helper is used. `printedEarlier` lists the helpers in files that are already rendered. */
export function checksFile(
  path: string,
  template: string,
  helpers: CheckHelpers,
  provider: Provider,
  printedEarlier: Iterable<string> = [],
): FilePlan {
  const imports: Partial<Helpers> = helpers;
  const references = Object.fromEntries(
    NAMES.map((name) => [name, [LOCAL_CHECKS[name], imports[name] ?? []].flat()]),
  );
  const view = (printed: readonly string[]): ChecksView | null =>
    checksView([...printed, ...printedEarlier], provider, true);
  return { path, template, helpers: { references, isShared: true, view } };
}
