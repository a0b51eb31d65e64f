import {
  type Call,
  type Code,
  code,
  embed,
  embedCall,
  type Snippet,
  type SnippetName,
} from '../../../pack/api.js';
import { z } from '../symbols.js';

/** Prints what the user wrote, with `z` and the generated schemas within its reach in any file. */
export interface Print {
  snippet(snippet: Snippet): Code;
  call(call: Call): Code;
}

export function printer(schemaNamed: (name: string) => Code | undefined): Print {
  const bind = ({ name, member }: SnippetName): Code | null => {
    const target = name === 'z' ? z : schemaNamed(name);
    if (!target) return null;
    return member === null ? target : code`${target}.${member}`;
  };
  return {
    snippet: (snippet) => embed(snippet, { bind }),
    call: (call) => embedCall(call, { bind }),
  };
}
