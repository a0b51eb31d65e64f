/** Warns of a field that one API pack's own annotation hides, and that another API pack of the schema exposes. */
import { type Diagnostic, type Span, warning } from '../diagnostics/diagnostic.js';
import type { Exposure, FieldContext, Schema } from '../model/types.js';
import type { Place, Served } from '../packs/shared/served.js';
import type { LoadedPack } from './load-packs.js';
import type { Setup } from './setup.js';

/** One API pack of one block. */
export interface Api {
  readonly block: string;
  /** Also the `spelling` of its annotations. */
  readonly pack: string;
  readonly schema: Schema;
  /** Whether it describes responses. A Zod schema of a row is no API. */
  readonly hasResponses: boolean;
  /** The places where the API exposes each field, by `keyOf`. The pack fills this in while it plans. */
  readonly served: Map<string, Set<Place>>;
}

const API_PACKS: readonly string[] = ['dto', 'graphql', 'typegraphql', 'zod'];

const WORDS: Readonly<Partial<Record<Place, string>>> = {
  reads: 'responses',
  creates: 'create requests',
  updates: 'update requests',
  filters: 'filters',
  orderings: 'orderings',
  selections: 'aggregates',
};

export function isApiPack({ name, origin }: LoadedPack): boolean {
  return origin === null && API_PACKS.includes(name);
}

export function apisOf(block: string, schema: Schema, { packs, options }: Setup): Api[] {
  return packs.filter(isApiPack).map((pack) => ({
    block,
    pack: pack.name,
    schema,
    hasResponses: pack.name !== 'zod' || [options.get(pack)?.values.shape].flat().includes('json'),
    served: new Map(),
  }));
}

export function hidesByItself({ pack, schema }: Api): boolean {
  return [...schema.models, ...schema.compositeTypes].some(({ fields }) =>
    fields.some(({ exposure }) => exposure.some(({ spelling }) => spelling === pack)),
  );
}

/** Returns a setup in which each pack records its exposed fields in `apis`. */
export function listening(setup: Setup, apis: readonly Api[]): Setup {
  const onServed = (pack: string, list: readonly Served[]): void => {
    const served = apis.find((api) => api.pack === pack)?.served;
    for (const { field, place } of list) {
      const key = keyOf(field);
      served?.set(key, (served.get(key) ?? new Set<Place>()).add(place));
    }
  };
  return { ...setup, onServed };
}

/** Returns the warnings for one block. A field gets at most one warning, from the first block that hides it. */
export function exposedFields(block: string, apis: readonly Api[]): Diagnostic[] {
  const warned = new Set<string>();
  return apis.flatMap((hider) =>
    [...hider.schema.models, ...hider.schema.compositeTypes].flatMap((model) =>
      model.fields.flatMap((field) => {
        const leak = leakOf(field, hider, apis);
        if (!leak || warned.has(keyOf(field))) return [];
        warned.add(keyOf(field));
        if (hider.block !== block) return [];
        const { at, exposer, places } = leak;
        const where = exposer.block === block ? '' : ` of the block \`${exposer.block}\``;
        const words = new Intl.ListFormat('en-GB').format(places.flatMap((p) => WORDS[p] ?? []));
        const message = `This hides \`${model.name}.${field.name}\` from the \`${hider.pack}\` pack, but the \`${exposer.pack}\` pack${where} still exposes it in ${words}.`;
        const fix = `Write \`@Emit.${emitNameFor(field.exposure)}\`, which applies to every API pack.`;
        return warning('still-exposed', at, message, fix);
      }),
    ),
  );
}

function leakOf(
  field: FieldContext,
  hider: Api,
  apis: readonly Api[],
): { at: Span; exposer: Api; places: Place[] } | null {
  for (const { at, hiddenIn } of field.exposure.filter(({ spelling }) => spelling === hider.pack)) {
    const key = keyOf(field);
    // An option may overrule an annotation.
    const hidden = (Object.keys(WORDS) as Place[]).filter(
      (place) =>
        hiddenIn.includes(place) &&
        (place !== 'reads' || hider.hasResponses) &&
        !hider.served.get(key)?.has(place),
    );
    for (const exposer of apis.filter(({ pack }) => pack !== hider.pack)) {
      const places = hidden.filter((place) => exposer.served.get(key)?.has(place));
      if (places.length > 0) return { at, exposer, places };
    }
  }
  return null;
}

/** Returns the `@Emit` attribute that hides the field in all the places where these annotations hide it. */
function emitNameFor(exposure: readonly Exposure[]): string {
  const places = exposure.flatMap(({ hiddenIn }) => hiddenIn);
  const isWrite = (place: Place): boolean => place === 'creates' || place === 'updates';
  if (places.every(isWrite)) return 'readOnly';
  return places.some(isWrite) ? 'hidden' : 'writeOnly';
}

/** Identifies a field by its position, because each block has its own schema model and a pack may copy a field. */
function keyOf({ at }: FieldContext): string {
  return `${at.line}:${at.column} ${at.file}`;
}
