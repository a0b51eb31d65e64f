/** Computes the edits that replace Prisma's scalar types with the user's types. */
import type { InputType, InputValue } from '../shared/client.js';
import type { Source } from '../shared/retyping.js';
import { type Range, textOf } from './declarations.js';
import type { Edit } from './edits.js';
import { isJson } from './marks.js';
import type { ClientOptions } from './options.js';
import type { ClientReader, Member, Part } from './reader.js';
import type { Target } from './targets.js';

/** The type parameter that we add to a shared filter or update. It defaults to the plain scalar, so other fields are not affected. */
const VALUE = '$Value';

/** The operators that take a complete value, and so get the user's type. `lt`, `contains` and the others keep Prisma's type. */
const WHOLE_VALUES = /^(?:equals|not|in|notIn|has|hasEvery|hasSome|set)$/;
/** These operators are forbidden, because their result may be outside the user's type. */
const ARITHMETIC = /^(?:increment|decrement|multiply|divide)$/;

const PARAMETERS = /^(?:<([^<>]*?)[,\s]*>)?(?=\s*=)/;

export class Narrowing {
  readonly edits = new Map<Source, Edit[]>();
  readonly #shared = new Set<InputType>();

  constructor(
    private readonly reader: ClientReader,
    private readonly options: ClientOptions,
  ) {}

  /** `typeIn` returns the user's type as it must be written in a given file. The result needs no parentheses. */
  narrow(target: Target, typeIn: (source: Source) => string): void {
    const { type, member: name, mark, union } = target;
    // Prisma leaves `constructor`, `toString` and the like out of its inputs.
    if (union && name in Object.prototype && !this.reader.has(type, name)) return;
    const scalar = mark.field.type.kind === 'scalar' ? mark.field.type.name : '';
    const member = this.reader.member(type, name, scalar, union);
    const own = typeIn(member.source);
    const parts = member.parts.map((part) =>
      this.#isLeft(part, target) ? part.text : this.#narrowed(part, scalar, own),
    );
    this.#replace(member, [...parts, ...this.#looseForms(target, own)]);
  }

  #narrowed(
    { described, text, name, path, args, isList }: Part,
    scalar: string,
    own: string,
  ): string {
    if (described === 'value') return isList ? `${own}[]` : own;
    // A stored JSON null is read back as `null`, so allow it only if the user's type includes `null`.
    if (name === 'JsonNullValueInput') return `(null extends ${own} ? ${text} : never)`;
    if (!isShared(described)) return text;
    this.#addParameter(described.type, scalar);
    return `${path}<${[...args, own].join(', ')}>`;
  }

  /** Without `strictInputs`, filters on numbers and on a Json field that is not a list keep Prisma's types. */
  #isLeft({ described }: Part, { purpose, mark: { field }, type }: Target): boolean {
    if (this.options.strictInputs || purpose !== 'filter' || field.isList) return false;
    if (field.type.kind === 'scalar' && field.type.name === 'String') return false;
    return described !== 'value' || type.endsWith('WithAggregatesInput');
  }

  /** Without `strictInputs`, the extra forms of input that prisma-json-types-generator accepts. */
  #looseForms({ purpose, mark: { field } }: Target, own: string): string[] {
    if (this.options.strictInputs || !field.isList) return [];
    if (purpose === 'filter') return isJson(field) ? [`{ equals?: ${own} | ${own}[] | null }`] : [];
    if (purpose !== 'create' && purpose !== 'update') return [];
    return [`{ set?: ${own}[] }`, ...(isJson(field) ? [own] : [])];
  }

  #addParameter(shared: InputType, scalar: string): void {
    if (this.#shared.size === this.#shared.add(shared).size) return;
    const { reader } = this;
    // A Json filter is a union derived from a `…Base` type, and that type has the members.
    const base = scalar === 'Json' ? `${shared.name}Base` : shared.name;
    const described = shared.members();
    let plain: string | undefined;
    for (const { name, union } of described) {
      const isArithmetic = ARITHMETIC.test(name);
      if (!isArithmetic && !WHOLE_VALUES.test(name)) continue;
      const member = reader.member(base, name, scalar, union);
      plain ??= member.parts.find((part) => part.described === 'value')?.path;
      const parts = member.parts.map((part) =>
        isArithmetic && part.described === 'value'
          ? `(number extends ${VALUE} ? number : never)`
          : this.#narrowed(part, scalar, VALUE),
      );
      this.#replace(member, parts);
    }
    if (plain === undefined) throw reader.fault(base, 'has no member that accepts a plain value');
    for (const type of new Set([shared.name, base])) this.#declare(type, `${VALUE} = ${plain}`);
    if (base !== shared.name)
      this.#passOn(
        shared.name,
        base,
        described.some(({ name }) => name === 'path'),
      );
  }

  #declare(type: string, parameter: string): void {
    const declaration = this.reader.declaration(type);
    const [all, others] = PARAMETERS.exec(textOf(declaration)) ?? [];
    if (all === undefined) throw this.reader.fault(type, 'has unexpected type parameters');
    const text = `<${others ? `${others}, ` : ''}${parameter}>`;
    this.#edit({ ...declaration, end: declaration.start + all.length }, text);
  }

  /** A filter with a `path` compares only a part of the value. So only the last form, which has no `path`, gets the user's type. */
  #passOn(type: string, base: string, hasPath: boolean): void {
    const declaration = this.reader.declaration(type);
    const text = textOf(declaration);
    const uses = [...text.matchAll(new RegExp(`\\b${base}<\\$PrismaModel(?=>)`, 'g'))];
    const last = uses.at(-1);
    const isKnown =
      last &&
      /Omit<\s*Required<\s*$/.test(text.slice(0, last.index)) &&
      /^>\s*>,\s*['"]path['"]/.test(text.slice(last.index + last[0].length));
    if (!isKnown) throw this.reader.fault(type, 'has no form without a `path`');
    for (const use of hasPath ? [last] : uses) {
      const start = declaration.start + use.index + use[0].length;
      this.#edit({ ...declaration, start, end: start }, `, ${VALUE}`);
    }
  }

  #replace(member: Member, parts: readonly string[]): void {
    if (parts.some((text, index) => text !== member.parts[index]?.text))
      this.#edit(member, [...new Set(parts)].join(' | '));
  }

  #edit({ source, start, end }: Range, text: string): void {
    const edit = { start, end, text };
    if (!this.edits.get(source)?.push(edit)) this.edits.set(source, [edit]);
  }
}

/** A filter or an update that all fields of one scalar share. */
function isShared(value: Part['described']): value is InputValue & { kind: 'input' } {
  if (value === null || value === 'value' || value.kind !== 'input') return false;
  return value.type.purpose === 'valueFilter' || value.type.purpose === 'valueUpdate';
}
