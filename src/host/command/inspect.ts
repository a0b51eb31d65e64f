import {
  type Diagnostic,
  error,
  hasErrors,
  InputError,
  reporting,
  reportingAsync,
} from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Schema } from '../../model/types.js';
import type { GeneratorBlock } from '../../options/generator-block.js';
import type { Observer } from '../../pipeline/emit.js';
import { generateBlock } from '../../pipeline/generate.js';
import type { Run } from '../run/run.js';
import { slotVariables } from './inspect-slot.js';
import { templateViews } from './inspect-template.js';
import { openBlocks, type SchemaOptions } from './open-schema.js';
import { showDiagnostics, type Terminal } from './terminal.js';

export interface InspectOptions extends SchemaOptions {
  readonly block?: string;
  readonly slot?: string;
  readonly template?: string;
}

/** Prints the schema model even if a template has an error, because the user needs it most then. */
export async function inspect(
  target: string | undefined,
  options: InspectOptions,
  terminal: Terminal,
): Promise<number> {
  const { run, diagnostics, environment } = await openBlocks(options, terminal);
  const attempt = <T>(work: () => T): T | null =>
    reporting((diagnostic) => diagnostics.push(diagnostic), work);

  const blocks = new Map(run?.blocks.map((block) => [block.name, block]));
  const { block: name } = options;
  const block =
    name === undefined || !run
      ? run?.blocks[0]
      : attempt(() => pick(blocks, name, 'There is no prisma-emit block'));
  const rendered = block && (await run?.render(block));
  for (const diagnostic of rendered?.diagnostics ?? []) diagnostics.push(diagnostic);

  const schema = rendered?.schema;
  const report = (diagnostic: Diagnostic): number => diagnostics.push(diagnostic);
  const value =
    schema &&
    (await reportingAsync(report, async () => {
      const found = target === undefined ? schema : find(schema, target);
      const observe = (observer: Observer): Promise<unknown> =>
        generateBlock(block as GeneratorBlock, run as Run, environment, {}, observer);
      const { slot, template } = options;
      if (slot !== undefined && template !== undefined)
        throw new InputError(
          error(
            'unknown-target',
            null,
            '`--slot` and `--template` cannot be used together.',
            'Use only one of them.',
          ),
        );
      if (slot !== undefined) return slotVariables(slot, target, observe);
      return template === undefined ? found : templateViews(template, target, observe);
    }));
  showDiagnostics(diagnostics, environment, terminal);
  if (value) terminal.out.write(`${JSON.stringify(value, withoutPositions, 2)}\n`);
  return hasErrors(diagnostics) ? 1 : 0;
}

function find({ models, enums, compositeTypes, joinTables }: Schema, target: string): object {
  const [, name = '', member] = /^([^.]*)(?:\.(.*))?$/s.exec(target) ?? [];
  const all = byName([...joinTables, ...compositeTypes, ...models, ...enums]);
  const found = pick(all, name, 'There is no model or enum');
  if (member === undefined) return found;
  return 'fields' in found
    ? pick(byName(found.fields), member, `\`${name}\` has no field`)
    : pick(byName(found.values), member, `\`${name}\` has no value`);
}

function byName<Item extends { readonly name: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]));
}

function pick<Item>(items: ReadonlyMap<string, Item>, name: string, complaint: string): Item {
  const item = items.get(name);
  if (item) return item;
  const fix = didYouMean(name, items.keys());
  throw new InputError(error('unknown-target', null, `${complaint} \`${name}\`.`, fix));
}

/** Omits `at`. Every node has one, and they would make the output hard to read. */
function withoutPositions(key: string, value: unknown): unknown {
  return key === 'at' && typeof value === 'object' ? undefined : value;
}
