import type { Code } from '../../pack-api/index.js';
import { type Lend, piecesOf, withoutRenames } from '../shared/lending.js';
import { shapesOf, zodContext } from './context.js';
import { helperViews } from './helper-views.js';
import type { ZodOptions } from './options.js';
import { importer } from './rules/importer.js';
import {
  exportKey,
  fieldsSymbol,
  inputSymbol,
  schemaSymbol,
  typeSymbol,
  type Variant,
} from './symbols.js';
import type { Templates } from './templates.js';
import { unitsOf } from './units.js';
import { checkOptions } from './version.js';

export const lend: Lend<ZodOptions> = (given, isPackOn) => {
  checkOptions(given);
  // The other layouts do not have most of the exports that another pack can borrow.
  const isOn = isPackOn && given.options.layout === 'standard';
  const input = { ...given, options: { ...given.options, layout: 'standard' as const } };
  const { options, project } = input;
  const context = zodContext(withoutRenames(input), shapesOf(options)[0], false);
  const units = unitsOf(context, importer(options, project));
  const parts = new Map(
    units.flatMap(({ name, parts }) =>
      parts.map((part) => [exportKey(name, 'variant' in part ? part.variant : 'row'), part]),
    ),
  );
  const schemasOf = (variant: Variant): Map<string, Code> =>
    piecesOf(
      [...parts.values()].flatMap((part) =>
        'variant' in part && part.variant === variant
          ? [...(part.fields ?? []), ...part.links]
          : [],
      ),
      ({ schema }) => schema,
    );
  const exported = Array.from(parts.keys(), (key) => [
    key,
    [schemaSymbol.value(key), typeSymbol.type(key), fieldsSymbol.value(key), inputSymbol.type(key)],
  ]);
  const viewsOf = helperViews(context);
  return {
    fields: { zodSchema: schemasOf('row'), zodCreateSchema: schemasOf('create') },
    exports: [...parts.values()].flatMap((part) => [
      part.name,
      part.typeName,
      ...('base' in part && part.base && part.fields ? [part.base] : []),
      ...('unrefined' in part && part.unrefined ? [part.unrefined.name] : []),
      ...('inputName' in part && part.inputName ? [part.inputName] : []),
    ]),
    definitions: {
      template: 'file',
      helpers: {
        references: { ...context.helper, ...Object.fromEntries(isOn ? [] : exported) },
        view: (used): Templates['file'] => ({
          imports: [],
          parts: [...viewsOf(used), ...used.flatMap((key) => parts.get(key) ?? [])],
        }),
      },
    },
  };
};
