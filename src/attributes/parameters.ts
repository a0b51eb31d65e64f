/** A method's parameters as one Zod object, however they were declared. */
import * as z from 'zod';
import type { AnyMethod } from './plugin.js';

const ITEMS = { boolean: z.boolean(), number: z.number(), string: z.string(), any: z.unknown() };

export const TYPES: ReadonlyMap<string, z.ZodType> = new Map(
  Object.entries(ITEMS).flatMap(([name, item]): [string, z.ZodType][] => [
    [name, item],
    [`${name}[]`, z.array(item)],
  ]),
);

const known = new WeakMap<AnyMethod, z.ZodObject>();

/** Checks the structure and not the class, because the value may come from another copy of Zod. */
export function isZodObject(value: unknown): value is z.ZodObject {
  const { safeParse, shape } = (value ?? {}) as Partial<z.ZodObject>;
  return typeof safeParse === 'function' && typeof shape === 'object';
}

export function parametersOf(method: AnyMethod): z.ZodObject {
  const { parameters = {} } = method;
  if (isZodObject(parameters)) return parameters;
  const schema =
    known.get(method) ??
    z.object(
      Object.fromEntries(
        Object.entries(parameters).map(([name, { type, required }]) => {
          const value = TYPES.get(type) as z.ZodType;
          return [name, required ? value.nonoptional() : value.optional()];
        }),
      ),
    );
  known.set(method, schema);
  return schema;
}

/** Whether the object takes keys that it does not list, as `z.looseObject` does. */
export function takesOtherKeys(schema: z.ZodObject): boolean {
  const others = schema.def?.catchall as z.ZodType | undefined;
  return others !== undefined && others.def.type !== 'never';
}
