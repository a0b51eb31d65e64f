/** The imports that the `extra…` options describe. */
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { type Project, toIdentifier } from '../../pack-api/index.js';

/** The description of an import in a config file. */
export interface ImportDescriptor {
  readonly from: string;
  readonly names?: readonly (string | { readonly name: string; readonly as: string })[] | undefined;
  readonly default?: string | undefined;
  readonly namespace?: string | undefined;
}

/** One imported name. `exported` is `default` for a default import, and `*` for a namespace import. */
export interface Import {
  readonly name: string;
  readonly exported: string;
  readonly from: string;
}

const name = z.string().refine(isName, 'Use a name that can be imported.');
const DESCRIPTOR = z.strictObject({
  from: z.string().regex(/^[^\x00-\x1f]+$/, 'Use a path or a package name.'),
  names: z
    .array(z.union([name, z.strictObject({ name, as: name })]))
    .readonly()
    .optional(),
  default: name.optional(),
  namespace: name.optional(),
});
const INLINE = z
  .string()
  .refine(
    (text) => parseInline(text).every(isWellFormed),
    'Write `A,B:path`, `* as A:path` or `default as A:path`, joined by `|`.',
  );

export const IMPORTS = z.array(z.union([INLINE, DESCRIPTOR])).default([]);

/** A plugin may also be given as the path of its module, or as the class itself. */
export const GENERATORS = z
  .array(
    z.union([
      z.string(),
      DESCRIPTOR,
      z.custom<abstract new (options: never) => unknown>((value) => typeof value === 'function'),
    ]),
  )
  .default([]);

export function importsOf(items: readonly (string | ImportDescriptor)[]): Import[] {
  return items.flatMap((item) => {
    if (typeof item === 'string') return parseInline(item);
    const { from, names = [] } = item;
    return [
      ...names.map((each) =>
        typeof each === 'string'
          ? { name: each, exported: each, from }
          : { name: each.as, exported: each.name, from },
      ),
      ...(item.default ? [{ name: item.default, exported: 'default', from }] : []),
      ...(item.namespace ? [{ name: item.namespace, exported: '*', from }] : []),
    ];
  });
}

/** Resolves a relative path from the file that contains the option. Other paths are unchanged. */
export function moduleOf(from: string, option: string, project: Project): string {
  return /^\.\.?(?:[\\/]|$)/.test(from)
    ? resolve(dirname(project.optionAt(option).file), from)
    : from;
}

function parseInline(text: string): Import[] {
  return text
    .split('|')
    .filter((group) => group.trim() !== '')
    .flatMap((group) => {
      const colon = group.indexOf(':');
      const from = group.slice(colon + 1).trim();
      return group
        .slice(0, Math.max(0, colon))
        .replace(/,\s*$/, '')
        .split(',')
        .map((item) => {
          const [exported = '', alias = exported] = item.trim().split(/\s+as\s+/);
          return { name: alias, exported, from };
        });
    });
}

function isWellFormed({ name, exported, from }: Import): boolean {
  const isExport = exported === '*' || isName(exported);
  return isName(name) && name !== 'default' && isExport && /^[^\x00-\x1f]+$/.test(from);
}

export function isName(text: string): boolean {
  return toIdentifier(text) === text;
}
