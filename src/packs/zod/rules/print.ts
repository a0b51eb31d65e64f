import {
  type Call,
  type Code,
  code,
  type EmbedOptions,
  embed,
  embedCall,
  imported,
  itemsOf,
  join,
  type Rule,
  type Snippet,
  type SnippetName,
} from '../../../pack-api/index.js';
import { methodCall, part } from '../../shared/parts.js';
import { type ZodCall, zodCall } from '../chain.js';
import type { Side, ZodContext } from '../context.js';
import { z } from '../symbols.js';
import { decimalCheck } from './emit-rules.js';
import { isLocal } from './local-names.js';

/** Checks that are made on a decimal's value as a number. */
export interface NumberChecks extends Call {
  readonly checks: Call[];
  /** Set if there is a single check, and it is a bound that can be compared exactly. */
  readonly bound?: Rule & { kind: 'bound' };
}

/** Prints the user's code, so that it can use `z` and the generated schemas in any file. */
export interface Print {
  snippet(snippet: Snippet): Code;
  call(call: Call | NumberChecks): ZodCall;
}

/** The names that a rule can use. */
export interface Reach {
  schemaNamed(name: string): Code | undefined;
  /** The schema of the enum that has this name. */
  enumSchema(name: string): Code | undefined;
  /** What `Size.SMALL` stands for. */
  enumValue(name: string, member: string): Code | undefined;
  /** Whether a `@zod.import` imports the name. */
  isImported(name: string): boolean;
  /** The code to print for an imported name, or `undefined` to print the name unchanged. */
  importNamed(name: string): Code | undefined;
}

/** The schemas of JSON that the files of zod-prisma and zod-prisma-types declare for a rule to use. */
const JSON_SCHEMAS: ReadonlyMap<string, Side> = new Map([
  ['jsonSchema', 'read'],
  ['JsonValueSchema', 'read'],
  ['InputJsonValue', 'write'],
  ['InputJsonValueSchema', 'write'],
]);

export function printer(reach: Reach, context: ZodContext): Print {
  const { helper, clientModule } = context;
  /** The names that the files of other generators have in scope. */
  const borrowed = ({ name, member, offset }: SnippetName, { text }: Snippet): Code | undefined => {
    if (name === 'Prisma' && member !== null) return imported(name, { from: clientModule });
    const json = JSON_SCHEMAS.get(name);
    if (json) return context.json[json];
    // Anywhere else, the name of an enum is its type.
    const schema = reach.enumSchema(name);
    return schema && member === null && /z\.(?:nativeEnum|enum)\(\s*$/.test(text.slice(0, offset))
      ? code`${schema}.enum`
      : undefined;
  };
  const binding = (snippet: Snippet | null): EmbedOptions => ({
    bind(mention) {
      const { name, member } = mention;
      const brought =
        reach.isImported(name) && snippet && !isLocal(name, snippet)
          ? reach.importNamed(name)
          : undefined;
      const own = name === 'z' ? z : (reach.schemaNamed(name) ?? brought);
      const isFree = !own && snippet && !reach.isImported(name) && !isLocal(name, snippet);
      const value = isFree && member !== null && reach.enumValue(name, member);
      if (value) return value;
      const target = isFree ? borrowed(mention, snippet) : own;
      if (!target) return null;
      return member === null ? target : code`${target}.${member}`;
    },
  });
  const written = (call: Call): Code => embedCall(call, binding(call.args));
  const snippet = (text: Snippet): Code => embed(text, binding(text));
  const partsOf = (call: Call | NumberChecks): ZodCall => {
    if ('checks' in call) {
      if (call.bound) return decimalCheck(call.bound, context);
      const checks = code`${helper.asNumber}(${z}.number()${join(call.checks.map(written), '')})`;
      return zodCall(methodCall('superRefine', checks), 'comment', 'asNumber');
    }
    const args = call.args?.text ? itemsOf(call.args).map(snippet) : [];
    return zodCall(part(call.name, args, written(call)), 'comment');
  };
  // A call is printed in up to four schemas, so the result is cached.
  const known = new Map<Call, ZodCall>();
  return {
    snippet,
    call(call) {
      const found = known.get(call) ?? partsOf(call);
      known.set(call, found);
      return found;
    },
  };
}
