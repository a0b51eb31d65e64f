/** `@HideField`, `@FieldType` and the other annotations of prisma-nestjs-graphql. */
import type * as z from 'zod';
import {
  type Annotation,
  type AnnotationRules,
  didYouMean,
  error,
  type Snippet,
  type StaticValue,
  staticValues,
  warning,
} from '../../../pack-api/index.js';
import { checkGlobs } from '../options/globs.js';
import {
  directive,
  hide,
  type Notes,
  type NotesReader,
  objectType,
  typeRule,
} from './notes-types.js';

const SIDES: readonly string[] = ['input', 'output', 'model', 'isAbstract'];

export const BUILT_IN_TYPES: readonly string[] = ['Int', 'Float', 'ID', 'String', 'Boolean'];

/** Where each annotation is allowed, and an example of it. */
export const FORMS: Readonly<Record<string, { on: readonly string[]; example: string }>> = {
  HideField: { on: ['field'], example: '@HideField({ input: true, output: true })' },
  FieldType: { on: ['field'], example: "@FieldType({ name: 'Scalars.Email', input: true })" },
  PropertyType: { on: ['field'], example: "@PropertyType({ name: 'Email', from: 'my-types' })" },
  Directive: { on: ['field', 'model'], example: "@Directive({ arguments: ['@shareable'] })" },
  ObjectType: { on: ['model'], example: "@ObjectType('Keeper', { isAbstract: true })" },
  complexity: { on: ['field'], example: '@complexity 3' },
};

export function annotationRules(namespaces: readonly string[]): AnnotationRules {
  return Object.fromEntries(
    [...namespaces, ...Object.keys(FORMS)].map((name) => [
      name,
      {
        inline: false,
        hides: name === 'HideField',
        takesLine: name === 'complexity',
        ...(!Object.hasOwn(FORMS, name) && { syntax: () => 'arguments' as const }),
      },
    ]),
  );
}

/** Checks the arguments of one of `FORMS`, and adds it to the notes. */
export function readAnnotation(
  { name, args, chain, at }: Annotation,
  example: string,
  notes: Notes,
  { namespaces, isStrict, report, ignore }: NotesReader,
): void {
  const refuse = (code: string, fault: string, fix = `For example: ${example}`): null => {
    report(error(code, at, `\`@${name}\` ${fault}.`, fix));
    return null;
  };
  const skip = (fault: string, fix = `For example: ${example}`): void =>
    ignore('bad-directive', at, `\`@${name}\` ${fault}.`, fix);
  const values = args?.text ? valuesOf(args) : [];
  /** A string argument is the `name`. */
  const parse = <Schema extends z.ZodObject>(schema: Schema): z.output<Schema> | null => {
    const parts = values?.map((value) =>
      typeof value === 'string' ? { name: value } : plain(value),
    );
    const isObject = (part: unknown): boolean => part?.constructor === Object;
    if (!parts?.every(isObject) || chain.length > 0)
      return refuse('bad-directive', 'cannot read these arguments');
    const given: Record<string, unknown> = Object.assign({}, ...parts);
    const keys = Object.keys(schema.shape);
    for (const key of Object.keys(given)) {
      if (!isStrict && SIDES.includes(key)) given[key] = Boolean(given[key]);
      if (keys.includes(key)) continue;
      skip(`has no key \`${key}\``, didYouMean(key, keys));
      if (isStrict) return null;
      delete given[key];
    }
    const { data, error: fault } = schema.safeParse(given);
    return (
      data ?? refuse('bad-directive', `needs a valid \`${String(fault?.issues[0]?.path[0])}\``)
    );
  };

  if (name === 'complexity') {
    if (!/^[1-9]\d*$/.test(args?.text ?? '')) skip('takes an integer of at least 1');
    notes.complexity = Math.max(1, Number.parseInt(args?.text ?? '', 10) || 1);
  } else if (name === 'HideField') {
    const rule = parse(hide);
    checkGlobs(rule?.match ?? [], at, report);
    if (rule) notes.hides.push({ ...(Object.keys(rule).length > 0 ? rule : { output: true }), at });
  } else if (name === 'Directive') {
    notes.directives.push(...(parse(directive)?.arguments.slice(0, 1) ?? []));
  } else if (name === 'ObjectType') {
    notes.objectType = { ...notes.objectType, ...parse(objectType) };
  } else {
    const own = parse(typeRule);
    if (!own) return;
    checkGlobs(own.match ?? [], at, report);
    const [head = ''] = own.name.split('.');
    const rule = { ...namespaces.get(head), ...own };
    const isGraphql = name === 'FieldType';
    const isPlain = !rule.from && (!isGraphql || BUILT_IN_TYPES.includes(rule.name));
    if (!rule.from && !isPlain) {
      const fix = `Add \`from: '…'\`, or declare the namespace with \`fields_${head}_from\`.`;
      skip(`does not say where \`${head}\` comes from`, fix);
      return;
    }
    const hasTarget = [rule.input, rule.output, rule.model, rule.match].some(
      (x) => x !== undefined,
    );
    if (!hasTarget && isGraphql && !isPlain) {
      const fix =
        'Add `input: true`, `output: true` or `match` to the annotation or to its namespace.';
      report(
        warning(
          'graphql-no-effect',
          at,
          '`@FieldType` has no effect, because it does not say which classes to change.',
          fix,
        ),
      );
      return;
    }
    (isGraphql ? notes.fieldTypes : notes.propertyTypes).push(
      hasTarget ? rule : { ...rule, input: true, output: true },
    );
  }
}

/** Parses the arguments as JSON5, which allows comments. If the only argument is an object, its braces are optional. */
function valuesOf(args: Snippet): StaticValue[] | null {
  const text = args.text.replace(
    /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|\/\*.*?\*\//gs,
    (_, quoted = '') => quoted,
  );
  return staticValues({ ...args, text: /^\s*\w+\s*:/.test(text) ? `{${text}}` : text });
}

function plain(value: StaticValue): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (value === null || typeof value !== 'object') return value;
  if (value.kind !== 'object') return undefined;
  return Object.fromEntries([...value.entries].map(([key, item]) => [key, plain(item)]));
}
