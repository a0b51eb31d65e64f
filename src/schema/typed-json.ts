import { type Code, code, verbatim } from '../code/code.js';
import { isIdentifier, literal } from '../code/quote.js';
import { error, type Report, warning } from '../diagnostics/diagnostic.js';
import { userCode } from '../model/snippet.js';
import type { FieldContext } from '../model/types.js';
import { withGlobalTypes } from './global-types.js';

/** The settings for the `[Type]` and `![type]` comments of prisma-json-types-generator. */
export interface TypedJson {
  readonly namespace: string;
  /** With `Map`, `[Diet]` is `PrismaJson.Map['Diet']`. */
  readonly useType: string | null;
  /** Json without a comment is `any`. */
  readonly allowAny: boolean;
  /** The module that exports `DietSchema` for `[Diet]`: an absolute path, or a package name. */
  readonly schemaModule: string | null;
  /** The absolute path of the types of `prisma-client-js`, if it differs from the path in its block. */
  readonly clientOutput?: string | undefined;
  /**
   * The block has a preset whose generator ignored type comments, and they are on only because the
   * schema has a prisma-json-types-generator block.
   */
  readonly isUnasked?: boolean;
  /** An invalid comment is skipped with a warning. */
  readonly isLenient?: boolean;
}

export const TYPED_SCALARS: ReadonlySet<string> = new Set(['Json', 'String', 'Int', 'Float']);
const NAMED_TYPE = /^[\p{ID_Start}_$][\p{ID_Continue}$.]*(?:(?:[<[]|\s*[|&]).*)?$/su;
const LINK_TARGET = /^\((?:https?:|[./#])/;

/** The runs that have already shown the warning. */
const warned = new WeakSet<TypedJson>();

/** Returns the field with its type comment converted to a `@tsType`. An existing `@tsType` takes precedence. */
export function withTypeComment(
  field: FieldContext,
  settings: TypedJson,
  { report }: { report: Report },
): FieldContext {
  const typed = readTypeComment(field, settings, report);
  if (settings.isUnasked && typed.tsType !== field.tsType && !warned.has(settings)) {
    warned.add(settings);
    const message = `\`${field.name}\` takes its type from prisma-json-types-generator, but the generator that this preset replaces ignored those type comments. The output compiles only if every type in those comments is declared.`;
    const fix =
      'Set `typedJson = false` to get your previous types, or `typedJson = true` to use the type comments.';
    report(warning('unasked-json-types', field.at, message, fix));
  }
  return typed;
}

function readTypeComment(field: FieldContext, settings: TypedJson, report: Report): FieldContext {
  const { type, doc } = field;
  if (type.kind !== 'scalar' && type.kind !== 'enum') return field;
  const found = doc === null ? null : findTypeComment(doc, settings);
  if (type.kind === 'enum' || !TYPED_SCALARS.has(type.name))
    return found && found !== 'unclosed' ? { ...field, commentType: found.type } : field;

  const fallback = settings.allowAny && type.name === 'Json' ? verbatim('any') : null;
  if (found === 'unclosed') {
    const message = `The type comment of \`${field.name}\` opens a \`[\` that is never closed.`;
    const fault = error('unbalanced', field.at, message, 'Add the closing `]`.');
    report(settings.isLenient ? { ...fault, severity: 'warning' } : fault);
  }
  if (!found || found === 'unclosed') return { ...field, tsType: field.tsType ?? fallback };
  return {
    ...field,
    doc: found.prose,
    commentType: found.type,
    tsType: field.tsType ?? found.type ?? fallback,
    jsonTypeName: field.tsType ? null : found.name,
  };
}

interface TypeComment {
  /** Null for empty brackets. */
  readonly type: Code | null;
  readonly name: string | null;
  /** The rest of the comment. */
  readonly prose: string | null;
}

function findTypeComment(text: string, settings: TypedJson): TypeComment | 'unclosed' | null {
  let position = 0;
  for (const opening of text.matchAll(/^[ \t]*(!?)\[/gm)) {
    if (opening.index < position) continue;
    const start = opening.index + opening[0].length;
    const end = closingBracket(text, start);
    if (end === null) return 'unclosed';
    position = end + 1;
    const written = text
      .slice(start, end)
      .replace(/\\([[\]])/g, '$1')
      .trim();
    const isInline = opening[1] === '!';
    const after = text.slice(position);
    // A Markdown link or a remark in brackets is ordinary text.
    if (LINK_TARGET.test(after)) continue;
    if (!isInline && written && !settings.useType && !NAMED_TYPE.test(written)) continue;

    const prose = (text.slice(0, opening.index) + after.replace(/^[ \t]*\n?/, '')).trim() || null;
    if (!written) return { type: null, name: null, prose };
    if (isInline) return { type: withGlobalTypes(userCode(written)), name: null, prose };
    return {
      type: namedType(written, settings),
      name: isIdentifier(written) ? written : null,
      prose,
    };
  }
  return null;
}

function namedType(name: string, { namespace, useType }: TypedJson): Code {
  const scope = userCode(namespace);
  return useType
    ? code`${scope}.${userCode(useType)}[${literal(name)}]`
    : code`${scope}.${userCode(name)}`;
}

function closingBracket(text: string, start: number): number | null {
  let depth = 1;
  for (let index = start; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === '[') depth++;
    else if (text[index] === ']' && --depth === 0) return index;
  }
  return null;
}
