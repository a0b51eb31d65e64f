import pluralize from 'pluralize';
import { assignNames, attribute } from '../../../pack-api/index.js';
import type { Action, Delegate } from '../classes/derive.js';
import { typeGraphql } from '../comments/attributes.js';
import type { GraphqlContext } from '../context.js';
import { filled } from '../operations.js';
import { asciiName, lowerFirst, upperFirst } from '../words.js';

export interface NamedAction extends Action {
  /** The name of the query or mutation. */
  readonly name: string;
  readonly resolver: string;
}

/** The operations that can still be called after types are hidden, each with a unique name. */
export function nameActions(
  delegates: readonly Delegate[],
  useOriginalMapping: boolean,
  { report, settings }: GraphqlContext,
): Map<Delegate, NamedAction[]> {
  const wanted = delegates.flatMap((delegate) => {
    const { model, shape, stem, actions } = delegate;
    const one = lowerFirst(stem);
    const plural = attribute(model, typeGraphql, 'type')?.plural;
    const many = settings.uniformNames
      ? (plural ?? pluralize(one))
      : lowerFirst(plural ?? pluralize(stem));
    const short: Record<string, string> =
      useOriginalMapping || one === many
        ? {}
        : { findUnique: one, findUniqueOrThrow: `get${stem}`, findMany: many };
    const isCallable = ({ args, result }: Action): boolean =>
      !shape.isHidden &&
      !result.isHidden &&
      !args.properties.some((p) => p.isRequired && p.isHidden);
    return actions.filter(isCallable).map((action) => {
      const full = filled(action.operation.action, stem);
      const name = asciiName(short[action.operation.method] ?? full);
      return { name, at: model.at, delegate, action, resolver: `${upperFirst(full)}Resolver` };
    });
  });
  const named = new Map(delegates.map((delegate) => [delegate, [] as NamedAction[]]));
  for (const [{ delegate, action, resolver }, name] of assignNames(
    wanted,
    new Set(['constructor']),
    report,
  ))
    named.get(delegate)?.push({ ...action, name, resolver });
  return named;
}
