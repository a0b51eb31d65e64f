import {
  type Call,
  type Code,
  code,
  embed,
  embedCall,
  imported,
  join,
  type Snippet,
  type SnippetName,
} from '../../../pack/api.js';
import type { Context } from '../context.js';
import type { HelperName } from '../helpers.js';
import { z } from '../symbols.js';
import type { NumberChecks } from './spellings.js';

/** Prints what the user wrote, with `z` and the generated schemas within its reach in any file. */
export interface Print {
  snippet(snippet: Snippet): Code;
  call(call: Call | NumberChecks): Code;
}

/** What a rule can name. */
export interface Reach {
  schemaNamed(name: string): Code | undefined;
  /** The schema of the enum that has this name. */
  enumSchema(name: string): Code | undefined;
  /** Whether a `@zod.import` brings the name in. */
  isImported(name: string): boolean;
}

/** The schemas of JSON that the files of zod-prisma and zod-prisma-types declare for a rule to use. */
const JSON_SCHEMAS: ReadonlyMap<string, HelperName> = new Map([
  ['jsonSchema', 'json'],
  ['JsonValueSchema', 'json'],
  ['InputJsonValue', 'jsonInput'],
  ['InputJsonValueSchema', 'jsonInput'],
]);

export function printer(reach: Reach, { helper, clientModule }: Context): Print {
  const targetOf = ({ name, member, offset }: SnippetName, text: string): Code | undefined => {
    if (name === 'z') return z;
    if (reach.isImported(name)) return undefined;
    const schema = reach.schemaNamed(name);
    if (schema) return schema;
    if (name === 'Prisma' && member !== null) return imported(name, { from: clientModule });
    const json = JSON_SCHEMAS.get(name);
    if (json) return helper(json);
    // By itself, the name of an enum is its type.
    const values = reach.enumSchema(name);
    const isValue =
      values && (member !== null || /(?:[eE]num|values|keys)\(\s*$/.test(text.slice(0, offset)));
    return isValue ? code`${values}.enum` : undefined;
  };
  const binding = (snippet: Snippet | null) => ({
    bind(name: SnippetName): Code | null {
      const target = targetOf(name, snippet?.text ?? '');
      if (!target) return null;
      return name.member === null ? target : code`${target}.${name.member}`;
    },
  });
  const written = (call: Call): Code => embedCall(call, binding(call.args));
  return {
    snippet: (snippet) => embed(snippet, binding(snippet)),
    call: (call) =>
      'checks' in call
        ? code`.superRefine(${helper('asNumber')}(${z}.number()${join(call.checks.map(written), '')}))`
        : written(call),
  };
}
