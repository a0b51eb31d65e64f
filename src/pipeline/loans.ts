/**
 * The code that templates and the user's packs borrow from built-in packs, such as `kyselyType`, `drizzleColumn` and
 * `zodSchema`.
 */
import { type Code, code } from '../code/code.js';
import { isRecord } from '../diagnostics/unchecked.js';
import type { FieldContext, Model, Schema } from '../model/types.js';
import type { WrittenOptions } from '../options/values.js';
import type { FieldCode, Project } from '../pack-api/pack.js';
import { type FieldPiece, fieldId, modelId } from '../packs/shared/lending.js';
import { valueType } from '../packs/shared/value-type.js';
import type { LoadedPack } from './load-packs.js';
import { borrowed, type Loan } from './loan.js';
import type { Setup } from './setup.js';

const LENDERS = ['drizzle', 'kysely', 'zod'] as const;

export type Lender = (typeof LENDERS)[number];

/** A placeholder for code from a pack that is not loaded yet. It is never written, because the block is run again. */
const NOT_YET = code`never`;

/** Returns the packs that the placeholders of numbered options use. For an Eta template, this is known only when it runs. */
export function lendersNamed(written: WrittenOptions): Lender[] {
  const holes = [...written.values()]
    .filter(({ name }) => /^template\d/.test(name))
    .flatMap(({ items }) => items[0]?.text.match(/\{\{[^{}?]*/g) ?? [])
    .join(' ');
  return LENDERS.filter((pack) =>
    new RegExp(`\\b${pack}(?:Type|Driver|Column|Key|Table|Schema|CreateSchema)\\b`).test(holes),
  );
}

export class Loans {
  readonly #loans = new Map<Lender, Loan | null>();
  readonly #schemas: Schema[];
  readonly #owners = new WeakMap<object, Model>();

  constructor(
    private readonly schema: Schema,
    private readonly setup: Setup,
    private readonly client: Pick<Project, 'clientModule' | 'installedVersion'>,
    private readonly open: (pack: LoadedPack) => Loan | null,
  ) {
    this.#schemas = [schema];
  }

  readonly code: FieldCode = {
    valueType: (field) => {
      this.#ownerOf(field, 'valueType');
      const type = valueType(field, this.schema, this.client);
      return type && borrowed(type);
    },
    kyselyType: (field) => this.#piece('kysely', 'kyselyType', field),
    kyselyKey: (node) =>
      isModel(node) ? this.#table('kysely', node) : this.#piece('kysely', 'kyselyKey', node),
    kyselyDriver: () => this.#from('kysely', (loan) => loan.driver()),
    drizzleColumn: (field) => this.#piece('drizzle', 'drizzleColumn', field),
    drizzleKey: (field) => this.#piece('drizzle', 'drizzleKey', field),
    drizzleTable: (model) => this.#table('drizzle', model),
    zodSchema: (field) => this.#piece('zod', 'zodSchema', field),
    zodCreateSchema: (field) => this.#piece('zod', 'zodCreateSchema', field),
  };

  /** The loans that have been used. */
  get all(): Loan[] {
    return LENDERS.flatMap((name) => this.#loans.get(name) ?? []);
  }

  /** Registers a copy of the schema, so that its fields are accepted too. */
  alsoFor(copy: Schema): Schema {
    this.#schemas.push(copy);
    return copy;
  }

  /** What the Drizzle pack would call a table or an enum, if the block borrows from it. */
  drizzleName(id: string): string | undefined {
    const pack = this.setup.borrowed.find(({ name }) => name === 'drizzle');
    return pack && this.#loan('drizzle', pack)?.nameOf(id);
  }

  #piece(lender: Lender, name: FieldPiece, field: FieldContext): Code | null {
    const model = this.#ownerOf(field, name);
    if (field.type.kind === 'relation') return null;
    return this.#from(lender, (loan) =>
      loan.piece(loan.lending.fields[name]?.get(fieldId(model, field))),
    );
  }

  #table(lender: Lender, model: Model): Code | null {
    if (!isModel(model)) throw new TypeError('This takes a model of the schema, and not its name.');
    return this.#from(lender, (loan) => loan.piece(loan.lending.tables?.get(modelId(model))));
  }

  #from(name: Lender, take: (loan: Loan) => Code | null): Code | null {
    const { packs, borrowed: loaded, missing } = this.setup;
    const isIt = (pack: LoadedPack): boolean => pack.name === name && pack.lend !== undefined;
    const pack = packs.find(isIt) ?? loaded.find(isIt);
    if (!pack) {
      missing.add(name);
      return NOT_YET;
    }
    const loan = this.#loan(name, pack);
    return loan && take(loan);
  }

  #loan(name: Lender, pack: LoadedPack): Loan | null {
    if (!this.#loans.has(name)) this.#loans.set(name, this.open(pack));
    return this.#loans.get(name) ?? null;
  }

  #ownerOf(field: FieldContext, asked: string): Model {
    for (const { models, joinTables, compositeTypes } of this.#schemas.splice(0))
      for (const model of [...models, ...joinTables, ...compositeTypes])
        for (const own of model.fields) this.#owners.set(own, model);
    const model = this.#owners.get(field);
    if (model) return model;
    throw new TypeError(
      `\`${asked}\` takes a field of the schema, such as \`model.fields[0]\`, and not a copy or a name.`,
    );
  }
}

function isModel(node: FieldContext | Model): node is Model {
  return isRecord(node) && 'fields' in node;
}
