/** The structured options, and their spelling as flat keys. */
import picomatch from 'picomatch';
import * as z from 'zod';
import { didYouMean, error, type Project, type Report, staticValues } from '../../../pack/api.js';
import { memoised } from '../classes/shapes.js';

/** What the callbacks of a config file are told of a property. */
export interface FieldInfo {
  readonly objectName: string;
  readonly propertyName: string;
  readonly propertyType: string;
  readonly typeName: string;
  readonly location: 'scalar' | 'enumTypes' | 'inputObjectTypes' | 'outputObjectTypes';
}

export interface Candidate {
  readonly type: string;
  readonly isList: boolean;
  readonly location: string;
}

export type InputTypePicker = (choice: {
  inputTypeName: string;
  fieldName: string;
  fieldInputTypes: readonly Candidate[];
}) => string | Candidate | undefined;

const NAME = '[\\p{ID_Start}_$][\\p{ID_Continue}$]*';
const identifier = z.string().regex(new RegExp(`^${NAME}$`, 'u'), 'Give it an identifier.');
export const dottedName = z
  .string()
  .regex(new RegExp(`^${NAME}(?:\\.${NAME})*$`, 'u'), 'Give it a name, or `Alias.Member`.');
export const moduleName = z.string().regex(/^[^\x00-\x1f]+$/, 'Give it a path or a package.');
const glob = z.string().min(1, 'Give it a glob.');
export const globs = z.union([glob, z.array(glob)]);
const target = z.boolean().optional();

function callback<Type>(): z.ZodType<Type, Type> {
  return z.custom<Type>((value) => typeof value === 'function', 'Give it a function.');
}
const match = callback<(info: FieldInfo) => unknown>();

export const IMPORT_STYLE = {
  defaultImport: z.union([z.boolean(), identifier]).optional(),
  namespaceImport: z.union([z.boolean(), identifier]).optional(),
  namedImport: z.boolean().optional(),
};
const IMPORT = { from: moduleName, ...IMPORT_STYLE };
const DECORATOR = { ...IMPORT, name: dottedName, arguments: z.array(z.string()).optional() };

const namespace = z.strictObject({ ...IMPORT, input: target, output: target, model: target });
const customImport = z.strictObject({ ...IMPORT, name: identifier });
const scalar = z.strictObject({ name: identifier, specifier: moduleName.optional() });
const flatDecorator = z.strictObject({ ...DECORATOR, type: glob, field: glob });
const SCALARS = 'String Boolean Int BigInt Float Decimal DateTime Json Bytes'.split(' ');

const fieldArguments = z.strictObject({
  name: identifier.optional(),
  nullable: z.union([z.boolean(), z.enum(['items', 'itemsAndList'])]).optional(),
  defaultValue: z.json().optional(),
  description: z.string().optional(),
  deprecationReason: z.string().optional(),
  complexity: z.number().optional(),
  middleware: z.union([dottedName, z.array(dottedName)]).optional(),
});

export const RULE_OPTIONS = {
  fields: z.record(identifier, namespace).optional(),
  decorators: z.array(z.strictObject({ ...DECORATOR, match })).optional(),
  inputType: z
    .union([z.record(z.string(), z.record(z.string(), glob)), callback<InputTypePicker>()])
    .optional(),
  graphqlScalars: z.partialRecord(z.enum(SCALARS), scalar).optional(),
  customImports: z.array(customImport).optional(),
  shouldHideField: match.optional(),
  fieldDecoratorArguments: z
    .array(z.strictObject({ match, decoratorArguments: fieldArguments }))
    .optional(),
};

export const FLAT_KEYS = /^(?:fields|decorate|useInputType|graphqlScalars|customImport)_.+_.+$/;

type Written = z.output<z.ZodObject<typeof RULE_OPTIONS>>;
export type Namespace = z.output<typeof namespace>;
export type FieldArguments = z.output<typeof fieldArguments>;
export type DecoratorRule = NonNullable<Written['decorators']>[number];

export interface Rules {
  readonly namespaces: ReadonlyMap<string, Namespace>;
  readonly decorators: readonly DecoratorRule[];
  /** `key` is `<Type>_<field>`. Either may hold `_`, so it is split only against a property. */
  readonly inputTypes: readonly { readonly key: string; readonly pattern: string }[];
  readonly scalars: ReadonlyMap<string, z.output<typeof scalar>>;
  readonly imports: readonly z.output<typeof customImport>[];
}

export const matcher = memoised((pattern: string): ((name: string) => boolean) => {
  const test = picomatch(pattern);
  return (name) => test(name);
});

/** Whether a name fits any of the globs, and none of those that start with `!`. */
export function fits(name: string, patterns: string | readonly string[]): boolean {
  const all = [patterns].flat();
  const wanted = all.filter((pattern) => !/^!(?!\()/.test(pattern));
  const passes = (pattern: string): boolean => matcher(pattern)(name);
  return (
    (wanted.length > 0 ? wanted.some(passes) : all.length > 0) &&
    all.every((pattern) => wanted.includes(pattern) || passes(pattern))
  );
}

export function namespaceNames(options: Written): string[] {
  return [...Object.keys(options.fields ?? {}), ...groupsOf(options, 'fields').keys()];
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

export function readRules(options: Written, project: Project, report: Report): Rules {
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
      const [first = ''] = Object.keys(group);
      const unknown = Object.keys(group).find((key) => !Object.hasOwn(schema.shape, key));
      if (unknown) {
        const fix = didYouMean(unknown, Object.keys(schema.shape));
        return fail(unknown, `\`${family}_…\` has no key \`${unknown}\`.`, fix);
      }
      if (schema.shape.specifier && !SCALARS.includes(label))
        return fail(first, `Prisma has no scalar \`${label}\`.`, didYouMean(label, SCALARS));
      const values = Object.entries(group).map(([key, value]) => [
        key,
        typed(key, value, project, prefix),
      ]);
      const result = schema.safeParse(Object.fromEntries(values));
      if (result.success) return [[label, result.data]];
      const key = String(result.error.issues[0]?.path[0]);
      return key in group
        ? fail(key, `\`${prefix}${key}\` cannot have this value.`, adviceOn(key, result.error))
        : fail(first, `\`${prefix}${key}\` is missing.`, 'Set it beside this option.');
    });

  const { fields = {}, decorators = [], inputType, graphqlScalars = {} } = options;
  const byType = Object.entries(typeof inputType === 'object' ? inputType : {});
  return {
    namespaces: new Map([...read('fields', namespace), ...Object.entries(fields)]),
    decorators: [
      ...read('decorate', flatDecorator).map(([, { type, field, ...rule }]) => ({
        ...rule,
        match: (info: FieldInfo) =>
          matcher(field)(info.propertyName) && matcher(type)(info.objectName),
      })),
      ...decorators,
    ],
    inputTypes: [
      ...byType.flatMap(([type, patterns]) =>
        Object.entries(patterns).map(([field, pattern]) => ({
          key: `${type}_${field === '*' ? 'ALL' : field}`,
          pattern,
        })),
      ),
      ...Object.entries(options)
        .filter(([name]) => name.startsWith('useInputType_'))
        .map(([name, value]) => ({ key: name.replace(/^[^_]+_/, ''), pattern: String(value) })),
    ],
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

/** A block has only text, and writes a list of arguments inside one. */
function typed(key: string, value: unknown, project: Project, prefix: string): unknown {
  if (value === 'true' || value === 'false') return value === 'true';
  if (key !== 'arguments' || typeof value !== 'string') return value;
  if (!value.trimStart().startsWith('[')) return [value];
  const [list] = staticValues({ text: value, names: [], at: project.optionAt(prefix + key) }) ?? [];
  return Array.isArray(list)
    ? list.map((item) => (item !== null && typeof item === 'object' ? item : String(item)))
    : value;
}

function adviceOn(key: string, { issues: [issue] }: z.ZodError): string {
  if (key === 'arguments') return `Write a list of quoted source texts: "['1', '{ each: true }']".`;
  return issue?.code === 'invalid_type' ? `Give it a ${issue.expected}.` : `${issue?.message}`;
}
