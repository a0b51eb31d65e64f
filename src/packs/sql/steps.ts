/** The data of each kind of statement. The partial of that name has its words. Names are quoted, and types and expressions are SQL. */
import {
  type FieldContext,
  type IndexField,
  type Model,
  type Provider,
  type ReferentialAction,
  sqlIdentifier,
} from '../../pack-api/index.js';
import type { Identity } from './changes.js';

export interface OnTable {
  readonly provider: Provider;
  readonly model: Model;
  readonly table: string;
}

export interface OnColumn extends OnTable {
  readonly source: FieldContext;
  readonly column: string;
}

interface Named extends OnTable {
  readonly name: string;
}

interface OnSequence extends OnColumn {
  readonly sequence: string;
}

export interface KeyParts {
  readonly parts: readonly (IndexField & { readonly column: string })[];
}

export interface StepViews {
  'create-extension': { readonly name: string };
  'drop-foreign-key': Named;
  'drop-primary-key': Named;
  /** The name has the table's database schema before it. */
  'drop-index': Named;
  'drop-default': OnColumn;
  'set-type': OnColumn & {
    readonly type: string;
    /** How the values get there: as they are, by way of UTC, as text, or by way of text. */
    readonly conversion: 'none' | 'zone' | 'toText' | 'throughText';
  };
  'set-default': OnColumn & { readonly default: string };
  'modify-column': OnColumn & {
    readonly type: string;
    readonly isSerial: boolean;
    readonly isRequired: boolean;
    readonly default: string | null;
    readonly isCounted: boolean;
  };
  'add-identity': OnColumn & Identity;
  'set-identity': OnColumn & Identity;
  'create-sequence': OnSequence & { readonly type: string };
  'alter-sequence': OnSequence & { readonly type: string };
  'drop-sequence': OnSequence;
  'use-sequence': OnSequence;
  'advance-sequence': OnSequence;
  'drop-column': OnColumn;
  'add-generated-column': OnColumn & {
    readonly type: string;
    readonly expression: string;
    readonly isStored: boolean;
    readonly isRequired: boolean;
  };
  'add-primary-key': Named & KeyParts;
  'create-index': Named &
    KeyParts & {
      readonly isUnique: boolean;
      readonly isFulltext: boolean;
      readonly method: string | null;
      readonly where: string | null;
    };
  'add-foreign-key': Named & {
    readonly columns: readonly string[];
    readonly target: string;
    readonly references: readonly string[];
    readonly onDelete: ReferentialAction;
    readonly onUpdate: ReferentialAction;
  };
  'add-check': Named & { readonly expression: string };
}

/** One statement. */
export type Step = {
  [Kind in keyof StepViews]: StepViews[Kind] & { readonly kind: Kind };
}[keyof StepViews];

export function qualified(name: string, { dbSchema }: Model, provider: Provider): string {
  return [dbSchema ?? [], name]
    .flat()
    .map((part) => sqlIdentifier(part, provider))
    .join('.');
}

export function onTable(model: Model, provider: Provider): OnTable {
  return { provider, model, table: qualified(model.dbName, model, provider) };
}

export function onColumn(source: FieldContext, model: Model, provider: Provider): OnColumn {
  return { ...onTable(model, provider), source, column: sqlIdentifier(source.dbName, provider) };
}
