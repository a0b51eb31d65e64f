/** Reads one client's files, and compares them with the DMMF. Any difference is an error. */
import { error, type Span } from '../../pack-api/index.js';
import type { InputValue } from '../shared/client.js';
import { InputError, readUnion, type Source, type UnionMember } from '../shared/retyping.js';
import { type Body, bodyOf, declarationsIn, memberOf, type Range, textOf } from './declarations.js';

/**
 * `described` is `value` for the plain scalar or a list of it. It is null for a part that the DMMF does not describe,
 * such as `null`.
 */
export interface Part extends UnionMember {
  readonly described: InputValue | 'value' | null;
}

export interface Member extends Range {
  readonly parts: readonly Part[];
}

const SCALAR_NAMES: Readonly<Record<string, readonly string[]>> = {
  String: ['string'],
  Int: ['number'],
  Float: ['number'],
  Json: ['JsonValue', 'InputJsonValue'],
};
const ABSENT: readonly string[] = ['null', 'undefined', 'Skip'];
const MODEL_ARGUMENT = /"\w+"/;
const ANY_MODEL = '"*"';

/** `prisma-client-js` declares the types in this namespace, after the user's models and enums. */
const NAMESPACE = '\nexport namespace Prisma {';

const FIX =
  'Run `prisma generate`, since the client may be older than the schema. If that does not help, update prisma-emit: it does not recognize the files of this Prisma version.';

export function unknownShape(at: Span, message: string): InputError {
  return new InputError(error('client-shape', at, message, FIX));
}

export class ClientReader {
  readonly #declarations: Map<string, Range>;
  readonly #bodies = new Map<string, Body | null>();
  readonly #parts = new Map<string, Part[]>();
  readonly #unions = new Map<string, UnionMember[] | null>();

  constructor(
    sources: readonly Source[],
    /** The client's block. */
    private readonly at: Span,
  ) {
    this.#declarations = declarationsIn(sources, ({ path, text }) =>
      path.endsWith('.d.ts') ? Math.max(0, text.indexOf(NAMESPACE)) : 0,
    );
  }

  has(type: string, name: string): boolean {
    const body = this.#bodyOf(type);
    return body !== null && memberOf(body, name) !== null;
  }

  declaration(type: string): Range {
    const found = this.#declarations.get(type);
    if (found) return found;
    throw unknownShape(this.at, `Prisma Client has no type \`${type}\`.`);
  }

  /** `union` is the DMMF's description of an input member. It is null for an output member, which holds only the scalar. */
  member(type: string, name: string, scalar: string, union: readonly InputValue[] | null): Member {
    const body = this.#bodyOf(type);
    const range = body && memberOf(body, name);
    if (!range) throw this.fault(type, `has no member \`${name}\``);
    const text = textOf(range);
    // Most members appear in many types, so the result is cached.
    const id = `${scalar} ${union?.map((value) => value.name)} ${text}`;
    const parts = this.#parts.get(id) ?? partsOf(this.#unionOf(text), scalar, union);
    if (parts) {
      this.#parts.set(id, parts);
      return { source: range.source, start: range.start, end: range.end, parts };
    }
    throw unknownShape(
      range.source.span(range.start, range.end),
      `In Prisma Client, \`${name}\` of \`${type}\` has an unexpected type for a ${scalar} field.`,
    );
  }

  fault(type: string, what: string): InputError {
    const { source, start } = this.declaration(type);
    const at = source.span(start - type.length, start);
    return unknownShape(at, `In Prisma Client, \`${type}\` ${what}.`);
  }

  /** The body of a type. For a payload type, the body of its `scalars`. */
  #bodyOf(type: string): Body | null {
    const known = this.#bodies.get(type);
    if (known !== undefined) return known;
    let body = bodyOf(this.declaration(type));
    if (body && type.startsWith('$')) {
      const scalars = memberOf(body, 'scalars');
      body = scalars && bodyOf(scalars);
    }
    this.#bodies.set(type, body);
    return body;
  }

  /** The filters of different models differ only in `<"Pet">`. Replacing that argument lets them share one parsed result. */
  #unionOf(text: string): UnionMember[] | null {
    const model = MODEL_ARGUMENT.exec(text)?.[0];
    const form = model ? text.replaceAll(model, ANY_MODEL) : text;
    // An edit keeps the old text in a comment, so that text must not contain a comment itself.
    if (!this.#unions.has(form))
      this.#unions.set(form, form.includes('*/') ? null : readUnion(form));
    const members = this.#unions.get(form) ?? null;
    if (!model || !members) return members;
    const restored = (part: string): string => part.replaceAll(ANY_MODEL, model);
    return members.map((each) => ({
      ...each,
      text: restored(each.text),
      args: each.args.map(restored),
    }));
  }
}

/** Null unless the members are those that the DMMF describes. */
function partsOf(
  members: readonly UnionMember[] | null,
  scalar: string,
  union: readonly InputValue[] | null,
): Part[] | null {
  const parts = members?.map((member) => ({
    ...member,
    described: SCALAR_NAMES[scalar]?.includes(member.name)
      ? ('value' as const)
      : (union?.find((value) => value.kind !== 'scalar' && value.name === member.name) ?? null),
  }));
  if (!parts?.every(({ described, name }) => described || ABSENT.includes(name))) return null;
  const needsValue = union?.some(({ kind }) => kind === 'scalar') ?? true;
  return needsValue === parts.some(({ described }) => described === 'value') ? parts : null;
}
