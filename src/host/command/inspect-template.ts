/** `prisma-emit inspect Pet.age --template zod/field` */
import { Code } from '../../code/code.js';
import { plainText } from '../../code/markers.js';
import { error, InputError } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { isRecord } from '../../diagnostics/unchecked.js';
import type { Schema } from '../../model/types.js';
import type { NumberedBlock } from '../../numbered/block.js';
import { SHIPPED_PACKS } from '../../packs/index.js';
import type { Observer } from '../../pipeline/emit.js';
import { original } from '../../render/strict-view.js';
import type { Template } from '../../render/template-set.js';

/**
 * Returns the view of a template, or a list of views if it runs several times. `target` selects the views of one model,
 * enum or field.
 */
export async function templateViews(
  wanted: string,
  target: string | undefined,
  observe: (observer: Observer) => Promise<unknown>,
): Promise<unknown> {
  const views = new Map<string, Set<object>>();
  let block: NumberedBlock | undefined;
  await observe({
    onStart: () => views.clear(),
    onView(template, view) {
      const name = nameOf(template);
      views.set(name, (views.get(name) ?? new Set()).add(view));
    },
    onRendered(rendered) {
      block = rendered;
    },
  });
  if (!block) return null;

  const option = /^template\d+$/.test(wanted) ? block.settings.written.get(wanted) : undefined;
  const name = plainName(option?.items[0]?.text ?? wanted);
  const all = views.get(name) ?? [...views].find(([other]) => name.endsWith(`/${other}`))?.[1];
  const fail = (message: string, fix: string): never => {
    throw new InputError(error('unknown-target', null, message, fix));
  };
  if (!all) {
    const names = [...views.keys()].filter((other) => !other.includes('/helpers/'));
    const [pack = ''] = name.split('/');
    const isOff = Object.hasOwn(SHIPPED_PACKS, pack) && !block.settings.packs.includes(pack);
    const ofPack = names.filter((other) => other.startsWith(`${pack}/`));
    const fix = isOff
      ? `Add "${pack}" to \`packs\`.`
      : names.length > 0
        ? didYouMean(name, ofPack.length > 0 ? ofPack : names)
        : 'This block has no Eta template. For a numbered option, use `--slot`.';
    return fail(`No template \`${wanted}\` runs for this schema.`, fix);
  }
  const paths = pathsOf(block.schema);
  const isWanted = (view: object): boolean =>
    target === undefined ||
    Object.values(view).some((value) => {
      const path = pathOf(value, paths);
      return path === target || path?.startsWith(`${target}.`);
    });
  const found = [...all]
    .filter(isWanted)
    .map((view) => shown(withoutHelpers(view), 0, paths, block as NumberedBlock));
  if (found.length === 0)
    fail(
      `\`${wanted}\` gets no data for \`${target}\`.`,
      'Omit that name, or choose a template that renders this kind of item.',
    );
  return found.length === 1 ? found[0] : found;
}

/** A template may pass its whole `it`, including the helpers, to a partial. */
function withoutHelpers(view: object): object {
  if (!('partial' in view)) return view;
  return Object.fromEntries(
    Object.entries(view).filter(([key, value]) => typeof value !== 'function' && key !== 'symbols'),
  );
}

function nameOf({ set, name }: Template): string {
  return plainName(set.pack === null ? name : `${set.pack}/${name}`);
}

/** The name that `eject` uses: without `.eta`, and without the `_` of a partial. */
function plainName(name: string): string {
  return name
    .replaceAll('\\', '/')
    .replace(/\.eta$/, '')
    .replace(/(?<=^|\/)_(?=[^/]*$)/, '');
}

/** Identifies a schema node by its name and position, because a pack may have its own copy of the schema. */
function idOf(value: unknown): string | null {
  if (!isRecord(value) || !('annotations' in value) || !isRecord(value.at)) return null;
  return `${value.name} ${value.at.file}:${value.at.line}:${value.at.column}`;
}

function pathOf(value: unknown, paths: ReadonlyMap<string | null, string>): string | undefined {
  return paths.get(idOf(original(value)));
}

/** `Pet` or `Pet.age` for each part of the schema. */
function pathsOf({
  models,
  joinTables,
  compositeTypes,
  enums,
}: Schema): Map<string | null, string> {
  return new Map(
    [...joinTables, ...models, ...compositeTypes, ...enums].flatMap((item) => [
      [idOf(item), item.name] as const,
      ...('fields' in item ? item.fields : item.values).map(
        (member) => [idOf(member), `${item.name}.${member.name}`] as const,
      ),
    ]),
  );
}

const DEEPEST = 12;

/**
 * Prints only the name of a schema node, because `inspect Pet.age` shows its details. For a call, prints its properties
 * and its code.
 */
function shown(
  given: unknown,
  depth: number,
  paths: ReadonlyMap<string | null, string>,
  block: NumberedBlock,
): unknown {
  const value = original(given);
  if (typeof value === 'function') return '(function)';
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null) return value;
  const path = depth > 0 && pathOf(value, paths);
  if (path) return `(${path})`;
  if (depth > DEEPEST) return '…';
  const inner = (item: unknown): unknown => shown(item, depth + 1, paths, block);
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, inner);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  const parts = Object.fromEntries(entries.map(([key, item]) => [key, inner(item)]));
  if (!(value instanceof Code)) return parts;
  const prints = plainText(value.text, (id) => block.nameOf(id) ?? id);
  const { text: _, ...rest } = parts;
  return Object.keys(rest).length > 0 ? { ...rest, '(prints)': prints } : prints;
}
