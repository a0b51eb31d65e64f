import { isZodObject } from '../attributes/parameters.js';
import { nearest } from '../diagnostics/suggest.js';
import { type Complaint, isRecord } from '../diagnostics/unchecked.js';

const KEYS =
  'name templates options optionFamilies plugins filters annotations readField plan finish formatter'.split(
    ' ',
  );
const FORM = 'Write `export default definePack({ name, templates, plan })`.';

/** The reason why a value is not a valid pack. The user's code has not been type-checked. */
export function faultOfPack(pack: unknown): Complaint | null {
  if (pack === undefined) return { message: 'its module has no default export.', fix: FORM };
  for (const key of Object.keys(pack ?? {})) {
    const meant = nearest(key, KEYS);
    if (meant && meant !== key)
      return { message: `it has the unknown key \`${key}\`.`, fix: `Did you mean \`${meant}\`?` };
  }
  if (!isRecord(pack) || typeof pack.plan !== 'function')
    return { message: 'it has no `plan`.', fix: FORM };
  if (typeof pack.name !== 'string' || !/^[^\\/]+$/.test(pack.name))
    return {
      message: 'it has no `name`.',
      fix: 'Set `name` to one word. The options of the pack get this word as their prefix.',
    };
  if (!String(pack.templates).startsWith('file:'))
    return {
      message: 'its `templates` is not the URL of a folder.',
      fix: "Write `templates: new URL('./templates/', import.meta.url)`.",
    };
  if (pack.options !== undefined && !isZodObject(pack.options))
    return {
      message: 'its `options` is not a Zod object.',
      fix: 'Write `options: z.object({ … })`.',
    };
  if (pack.plugins !== undefined && !Array.isArray(pack.plugins))
    return { message: 'its `plugins` is not a list.', fix: 'Write `plugins: [plugin]`.' };
  const [name] =
    Object.entries(pack.filters ?? {}).find(([, filter]) => typeof filter !== 'function') ?? [];
  return name === undefined
    ? null
    : {
        message: `its filter \`${name}\` is not a function.`,
        fix: `Write \`${name}: (text) => …\`.`,
      };
}

/** Whether a pack's `plan` returned valid file plans. */
export function isFilePlans(plans: unknown): boolean {
  const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
  return (
    Array.isArray(plans) &&
    plans.every((plan) => isRecord(plan) && isText(plan.path) && isText(plan.template))
  );
}
