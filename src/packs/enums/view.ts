import {
  assignNames,
  type Code,
  docComment,
  type Enum,
  key,
  literal,
  RESERVED_TYPE_NAMES,
  type Report,
} from '../../pack-api/index.js';
import { enumSymbol } from './symbols.js';

export interface EnumView {
  readonly source: Enum;
  readonly name: string;
  readonly declaration: Code;
  readonly doc: Code | null;
  readonly members: readonly MemberView[];
}

export interface MemberView {
  readonly source: Enum['values'][number];
  readonly key: Code;
  readonly value: Code;
  readonly doc: Code | null;
}

export function enumViews(
  enums: readonly Enum[],
  values: 'names' | 'labels',
  report: Report,
): EnumView[] {
  return [...assignNames(enums, RESERVED_TYPE_NAMES, report)].map(([item, name]) => ({
    source: item,
    name,
    declaration: enumSymbol.declare(item.name, name),
    doc: item.doc ? docComment(item.doc) : null,
    members: item.values.map((member) => ({
      source: member,
      key: key(member.name),
      value: literal(values === 'labels' ? member.dbName : member.name),
      doc: member.doc ? docComment(member.doc) : null,
    })),
  }));
}
