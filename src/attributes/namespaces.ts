import { isIdentifier } from '../code/quote.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { type Complaint, isRecord } from '../diagnostics/unchecked.js';
import { isZodObject, TYPES } from './parameters.js';
import type { AnyMethod, AnyPlugin } from './plugin.js';

export type Namespaces = ReadonlyMap<string, AnyPlugin>;

/** A value that the user gives as a plugin, and its name in messages. */
export interface Claim {
  readonly plugin: unknown;
  readonly name: string;
}

const METHOD_KEYS: readonly string[] = [
  'targets',
  'parameters',
  'repeatable',
  'hides',
  'decorators',
  'description',
];
const FORM = 'Use the form `definePlugin({ namespace: "Audit", methods: { keep: {} } })`.';

/** Checks each plugin's shape, and that no two claim one namespace. One that fails is left out. */
export function claimNamespaces<Offered extends Claim>(
  claims: readonly Offered[],
  complain: (claim: Offered, complaint: Complaint) => void,
): Namespaces {
  const owners = new Map<string, Offered>();
  for (const claim of claims) {
    const fault = faultOf(claim.plugin);
    if (fault) {
      complain(claim, { ...fault, message: `${claim.name} is not a plugin: ${fault.message}` });
      continue;
    }
    const { namespace } = claim.plugin as AnyPlugin;
    const owner = owners.get(namespace) ?? claim;
    owners.set(namespace, owner);
    if (owner.plugin === claim.plugin) continue;
    complain(claim, {
      message: `The namespace \`${namespace}\` is used twice: by ${owner.name} and by ${claim.name}.`,
      fix: 'Remove one of the plugins, or change its namespace.',
    });
  }
  return new Map([...owners].map(([namespace, { plugin }]) => [namespace, plugin as AnyPlugin]));
}

function faultOf(plugin: unknown): Complaint | null {
  if (plugin === undefined)
    return {
      message: 'it has no default export.',
      fix: 'Write `export default definePlugin({ … })`.',
    };
  if (!isRecord(plugin) || typeof plugin.namespace !== 'string')
    return { message: 'it has no `namespace`.', fix: FORM };
  if (!isIdentifier(plugin.namespace))
    return {
      message: 'its `namespace` is not a valid identifier.',
      fix: 'Use letters, digits and `_`.',
    };
  if (!isRecord(plugin.methods)) return { message: 'it has no `methods`.', fix: FORM };
  for (const [name, method] of Object.entries(plugin.methods)) {
    if (!isRecord(method)) return { message: `\`${name}\` is not an object.`, fix: FORM };
    const stranger = Object.keys(method).find((key) => !METHOD_KEYS.includes(key));
    if (stranger !== undefined)
      return {
        message: `\`${name}\` has the unknown key \`${stranger}\`.`,
        fix: didYouMean(stranger, METHOD_KEYS),
      };
    const { parameters = {} } = method as AnyMethod;
    if (isZodObject(parameters)) continue;
    if (!isRecord(parameters) || 'safeParse' in parameters)
      return {
        message: `the \`parameters\` of \`${name}\` are not an object.`,
        fix: 'Write `{ _: { type: "number" } }`, or a Zod object.',
      };
    for (const [key, parameter] of Object.entries(parameters)) {
      const type = String(parameter?.type);
      if (TYPES.has(type)) continue;
      const message = `the parameter \`${key}\` of \`${name}\` has the type \`${type}\`.`;
      return { message, fix: didYouMean(type, TYPES.keys()) };
    }
  }
  return null;
}
