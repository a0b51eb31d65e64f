/** The files of functions that TypeGraphQL's resolvers and classes call. */
import { type Code, type FilePlan, literal } from '../../../pack-api/index.js';
import type { GraphqlContext } from '../context.js';
import type { ClassFiles } from './files.js';

interface Declaring {
  declare(name: string): Code;
}

export interface HelpersView extends Declaring {
  readonly contextKey: Code;
}

export interface ComputedHelpersView extends Declaring {
  helper(name: string): Code;
}

export interface JsonNullsView extends Declaring {
  readonly Prisma: Code;
}

/**
 * `helpers.ts` is written whenever there is a resolver, because an ejected template may declare more in it. The other files are
 * written only if they are used.
 */
export function helperFiles(
  files: ClassFiles,
  contextKey: string,
  { flavour: { symbols }, prisma }: GraphqlContext,
): FilePlan[] {
  const declare = (name: string): Code => symbols.declare(`helpers.${name}`, name);
  const helper = (name: string): Code => symbols.value(`helpers.${name}`);
  const ifUsed = <View extends object>(
    template: string,
    names: readonly string[],
    view: View,
  ): FilePlan => ({
    ...files.plan(`${template}.ts`, template, view),
    helpers: {
      references: Object.fromEntries(names.map((name) => [name, helper(name)])),
      isShared: true,
      view: (used) => (used.length > 0 ? view : null),
    },
  });
  const helpers: HelpersView = { contextKey: literal(contextKey), declare };
  return [
    files.plan('helpers.ts', 'helpers', helpers),
    ifUsed<ComputedHelpersView>('computed', ['keepRow', 'countOf', 'resolveAs'], {
      declare,
      helper,
    }),
    ifUsed<JsonNullsView>('json-nulls', ['NullAsDbNull', 'NullAsAnyNull', 'withJsonNulls'], {
      declare,
      Prisma: prisma('value'),
    }),
  ];
}
