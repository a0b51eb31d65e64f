/** The structured options, as a config file writes them. */
import * as z from 'zod';

/** The information about a property that the callbacks of a config file get. */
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
const identifier = z.string().regex(new RegExp(`^${NAME}$`, 'u'), 'Use an identifier.');
export const dottedName = z
  .string()
  .regex(new RegExp(`^${NAME}(?:\\.${NAME})*$`, 'u'), 'Use a name, or `Alias.Member`.');
export const moduleName = z.string().regex(/^[^\x00-\x1f]+$/, 'Use a path or a package name.');
const glob = z.string().min(1, 'Use a glob.');
export const globs = z.union([glob, z.array(glob)]);
const target = z.boolean().optional();

/** Converts a word such as `on` or `0` to a boolean. Returns any other value unchanged. */
export function switchOf(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  return /^(?:true|1|on)$/.test(value) || (/^(?:false|0|off)$/.test(value) ? false : value);
}

function callback<Type>(): z.ZodType<Type, Type> {
  return z.custom<Type>((value) => typeof value === 'function', 'Use a function.');
}
const match = callback<(info: FieldInfo) => unknown>();

export const IMPORT_STYLE = {
  defaultImport: z.union([z.boolean(), identifier]).optional(),
  namespaceImport: z.union([z.boolean(), identifier]).optional(),
  namedImport: z.union([z.boolean(), identifier]).optional(),
};
const IMPORT = { from: moduleName, ...IMPORT_STYLE };
const DECORATOR = { ...IMPORT, name: dottedName, arguments: z.array(z.string()).optional() };

export const namespace = z.strictObject({
  ...IMPORT,
  input: target,
  output: target,
  model: target,
});
export const customImport = z.strictObject({ ...IMPORT, name: identifier });
export const scalar = z.strictObject({ name: identifier, specifier: moduleName.optional() });
export const flatDecorator = z.strictObject({ ...DECORATOR, type: globs, field: globs });
export const SCALARS = 'String Boolean Int BigInt Float Decimal DateTime Json Bytes'.split(' ');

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

export type RuleOptions = z.output<z.ZodObject<typeof RULE_OPTIONS>>;
export type Namespace = z.output<typeof namespace>;
export type FieldArguments = z.output<typeof fieldArguments>;
export type DecoratorRule = NonNullable<RuleOptions['decorators']>[number];
