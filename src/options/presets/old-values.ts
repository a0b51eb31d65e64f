import type { z } from 'zod';
import { type Report, warning } from '../../diagnostics/diagnostic.js';
import { validValues, type WrittenOptions } from '../values.js';
import type { WrittenOption } from '../written.js';
import type { Preset } from './preset.js';

/** Replaces each value that we would reject with the value that the old tool used for it. */
export function withOldValues(
  schema: z.ZodObject,
  written: WrittenOptions,
  { oldValues = {} }: Preset,
  report: Report,
): WrittenOptions {
  const respelt = (name: string, option: WrittenOption): WrittenOption => {
    const [item] = option.items;
    const read = Object.hasOwn(oldValues, name) ? oldValues[name] : undefined;
    if (!read || !item || option.isList || typeof option.value === 'object') return option;
    if (name in validValues(schema, new Map([[name, option]]), {}, () => {})) return option;
    const value = read(item.text);
    if (value === null) return option;
    if (typeof value === 'object') return { ...option, value };
    const message = `\`${option.name}\` cannot be ${JSON.stringify(item.text)}, so it is read as "${value}", as it did for the old tool.`;
    report(warning('bad-option', item.at, message, 'Write the value that you mean.'));
    return { ...option, value: undefined, items: [{ ...item, text: String(value) }] };
  };
  return new Map([...written].map(([name, option]) => [name, respelt(name, option)]));
}
