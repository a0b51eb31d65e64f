/** Merges the structured options with the same options written as flat keys. */
import type * as z from 'zod';
import {
  didYouMean,
  error,
  type Project,
  type Report,
  staticValues,
  warning,
} from '../../../pack-api/index.js';
import { checkGlobs, fits } from './globs.js';
import {
  customImport,
  type DecoratorRule,
  type FieldInfo,
  flatDecorator,
  type Namespace,
  namespace,
  type RuleOptions,
  SCALARS,
  scalar,
  switchOf,
} from './rule-options.js';

export const FLAT_KEYS = /^(?:fields|decorate|useInputType|graphqlScalars|customImport)_.+_.+$/;

export interface OptionRules {
  readonly namespaces: ReadonlyMap<string, Namespace>;
  readonly decorators: readonly DecoratorRule[];
  /** `key` is `<Type>_<field>`. Both parts may contain `_`, so the key is split only when it is compared with a property. */
  readonly inputTypes: readonly { readonly key: string; readonly pattern: string }[];
  readonly scalars: ReadonlyMap<string, z.output<typeof scalar>>;
  readonly imports: readonly z.output<typeof customImport>[];
}

export function namespaceNames(options: RuleOptions): string[] {
  return [...Object.keys(options.fields ?? {}), ...groupsOf(options, 'fields').keys()];
}

/** The glob of an `inputType` pattern, or null if the pattern is part of a name. */
export function globIn(pattern: string): string | null {
  return /^match(?:er)?:(.*)/s.exec(pattern)?.[1] ?? null;
}

/** The flat keys of a family, as one object for each label. */
function groupsOf(options: object, family: string): Map<string, Record<string, unknown>> {
  const groups = new Map<string, Record<string, unknown>>();
  for (const [name, value] of Object.entries(options)) {
    const [, label, key] = new RegExp(`^${family}_(.+)_([^_]+)$`).exec(name) ?? [];
    if (label && key) groups.set(label, { ...groups.get(label), [key]: value });
  }
  return groups;
}

export function readRules(
  options: RuleOptions & { readonly strict: boolean },
  project: Project,
  report: Report,
): OptionRules {
  const read = <Schema extends z.ZodObject>(
    family: string,
    schema: Schema,
  ): [string, z.output<Schema>][] =>
    [...groupsOf(options, family)].flatMap(([label, group]): [string, z.output<Schema>][] => {
      const prefix = `${family}_${label}_`;
      const fail = (key: string, message: string, fix: string): [] => {
        report(error('bad-option', project.optionAt(prefix + key), message, fix));
        return [];
      };
      /** For a mistake that prisma-nestjs-graphql ignored. It is an error only under `strict`. */
      const skip = (key: string, message: string, fix: string): [] => {
        if (options.strict) return fail(key, message, fix);
        report(warning('graphql-no-effect', project.optionAt(prefix + key), message, fix));
        return [];
      };
      const [first = ''] = Object.keys(group);
      const keys = Object.keys(schema.shape);
      for (const key of Object.keys(group).filter((key) => !keys.includes(key))) {
        skip(key, `\`${family}_…\` has no key \`${key}\`.`, didYouMean(key, keys));
        if (options.strict) return [];
      }
      if (schema.shape.specifier && !SCALARS.includes(label))
        return skip(first, `Prisma has no scalar \`${label}\`.`, didYouMean(label, SCALARS));
      const values = Object.entries(group)
        .filter(([key]) => keys.includes(key))
        .map(([key, value]) => [key, typed(key, value, project, prefix)]);
      if (values.length === 0) return [];
      const result = schema.safeParse(Object.fromEntries(values));
      if (result.success) return [[label, result.data]];
      const key = String(result.error.issues[0]?.path[0]);
      return key in group
        ? fail(key, `\`${prefix}${key}\` cannot have this value.`, adviceOn(key, result.error))
        : fail(first, `\`${prefix}${key}\` is missing.`, 'Add it to the same generator block.');
    });

  const { fields = {}, decorators = [], inputType, graphqlScalars = {} } = options;
  const byType = Object.entries(typeof inputType === 'object' ? inputType : {});
  const inputTypes = [
    ...byType.flatMap(([type, patterns]) =>
      Object.entries(patterns).map(([field, pattern]) => ({
        option: 'inputType',
        key: `${type}_${field === '*' ? 'ALL' : field}`,
        pattern,
      })),
    ),
    ...Object.entries(options)
      .filter(([name]) => name.startsWith('useInputType_'))
      .map(([option, value]) => ({
        option,
        key: option.replace(/^[^_]+_/, ''),
        pattern: String(value),
      })),
  ];
  for (const { option, pattern } of inputTypes)
    checkGlobs(globIn(pattern) ?? [], project.optionAt(option), report);
  return {
    namespaces: new Map([...read('fields', namespace), ...Object.entries(fields)]),
    decorators: [
      ...read('decorate', flatDecorator).map(([label, { type, field, ...rule }]) => {
        checkGlobs(type, project.optionAt(`decorate_${label}_type`), report);
        checkGlobs(field, project.optionAt(`decorate_${label}_field`), report);
        const match = (info: FieldInfo): boolean =>
          fits(info.propertyName, field) && fits(info.objectName, type);
        return { ...rule, match };
      }),
      ...decorators,
    ],
    inputTypes,
    scalars: new Map([
      ...read('graphqlScalars', scalar),
      ...Object.entries(graphqlScalars as Record<string, z.output<typeof scalar>>),
    ]),
    imports: [
      ...read('customImport', customImport).map(([, item]) => item),
      ...(options.customImports ?? []),
    ],
  };
}

/** Converts the value of a flat key. A generator block has only strings, so a list of arguments is written inside one string. */
function typed(key: string, value: unknown, project: Project, prefix: string): unknown {
  if (/^(?:input|output|model|\w+Import)$/.test(key)) return switchOf(value);
  if (key !== 'arguments' || typeof value !== 'string') return value;
  if (!value.trimStart().startsWith('[')) return [value];
  const [list] = staticValues({ text: value, names: [], at: project.optionAt(prefix + key) }) ?? [];
  return Array.isArray(list)
    ? list.map((item) => (item !== null && typeof item === 'object' ? item : String(item)))
    : value;
}

function adviceOn(key: string, { issues: [issue] }: z.ZodError): string {
  if (key === 'arguments')
    return `Write a list with the code of each argument in quotes: "['1', '{ each: true }']".`;
  return issue?.code === 'invalid_type' ? `Use a ${issue.expected}.` : `${issue?.message}`;
}
