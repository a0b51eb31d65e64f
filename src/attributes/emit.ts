/** `@Emit.hidden`, `@Emit.max(40)` and the rest: one annotation that every API output follows. */
import type { AnyMethod, AnyPlugin } from './plugin.js';

const HIDING: AnyMethod = { hides: true };

function ruleTaking(type: string, rest: AnyMethod = {}): AnyMethod {
  return { parameters: { _: { type, required: true }, message: { type: 'string' } }, ...rest };
}

/** The type is `any`, because `number` would round a limit with many digits. */
const BOUND = ruleTaking('any', {
  asWritten: (text) => (/^-?\d[\d_]*(?:\.\d+|n)?$/.test(text) ? text.replace(/[_n]/g, '') : null),
});

/** `"\d"`, `"\\d"` and `/\d/` are the same pattern. TypeScript would read the first as `d`. */
function patternAsWritten(text: string): string | null {
  const [, quote, quoted] = /^(['"])(.*)\1$/.exec(text) ?? [];
  if (quoted === undefined) return /^\/(.+)\/u?$/.exec(text)?.[1] ?? null;
  return quoted.replace(/\\(.)/g, (escaped, next) =>
    next === '\\' || next === quote ? next : escaped,
  );
}

export const emitPlugin: AnyPlugin = {
  namespace: 'Emit',
  methods: {
    hidden: HIDING,
    readOnly: HIDING,
    writeOnly: HIDING,
    min: BOUND,
    max: BOUND,
    pattern: ruleTaking('any', { asWritten: patternAsWritten, repeatable: true }),
    format: ruleTaking('string'),
  },
};
