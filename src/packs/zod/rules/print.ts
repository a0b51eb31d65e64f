import {
  type Call,
  type Code,
  code,
  type EmbedOptions,
  embed,
  embedCall,
  imported,
  join,
  type Snippet,
  type SnippetName,
} from '../../../pack-api/index.js';
import type { Context } from '../context.js';
import type { HelperName } from '../helpers.js';
import { z } from '../symbols.js';
import { isLocal } from './local-names.js';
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
  /** What `Size.SMALL` stands for. */
  enumValue(name: string, member: string): Code | undefined;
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
  /** What the files of other generators have in scope. */
  const borrowed = ({ name, member, offset }: SnippetName, { text }: Snippet): Code | undefined => {
    if (name === 'Prisma' && member !== null) return imported(name, { from: clientModule });
    const json = JSON_SCHEMAS.get(name);
    if (json) return helper(json);
    // Anywhere else, the name of an enum is its type.
    const schema = reach.enumSchema(name);
    return schema && member === null && /z\.(?:nativeEnum|enum)\(\s*$/.test(text.slice(0, offset))
      ? code`${schema}.enum`
      : undefined;
  };
  const binding = (snippet: Snippet | null): EmbedOptions => ({
    bind(mention) {
      const { name, member } = mention;
      const own = name === 'z' ? z : reach.schemaNamed(name);
      const isFree = !own && snippet && !reach.isImported(name) && !isLocal(name, snippet);
      const value = isFree && member !== null && reach.enumValue(name, member);
      if (value) return value;
      const target = isFree ? borrowed(mention, snippet) : own;
      if (!target) return null;
      return member === null ? target : code`${target}.${member}`;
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
