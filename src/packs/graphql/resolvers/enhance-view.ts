import { type Code, imported, key } from '../../../pack-api/index.js';
import { TYPEGRAPHQL } from '../flavours.js';
import type { Resolver } from './resolvers.js';

/** The kinds of class that `enhance.ts` decorates. It imports each as a namespace of this name. */
export type Group =
  'models' | 'inputs' | 'outputs' | 'crudArgs' | 'relationArgs' | 'actionResolvers';

/** Each barrel is given as its namespace import, or as null if it is not written. */
export interface EnhanceView {
  readonly anchor: Code;
  readonly getMetadataStorage: Code;
  readonly models: Code | null;
  readonly inputs: Code | null;
  readonly outputs: Code | null;
  readonly args: readonly Code[];
  readonly actionResolvers: Code | null;
  /** The resolver of each model. */
  readonly crud: readonly { readonly key: Code; readonly resolver: Code }[];
  readonly relations: EnhanceView['crud'];
}

const { symbols } = TYPEGRAPHQL;

export function enhanceView(
  named: readonly (readonly [Resolver, string])[],
  namespace: (group: Group) => Code | null,
  anchor: Code,
): EnhanceView {
  const whole = (template: Resolver['template']): EnhanceView['crud'] =>
    named
      .filter(([item]) => item.template === template && !item.isAction)
      .map(([{ delegate }, resolver]) => ({
        key: key(delegate.shape.name),
        resolver: symbols.value(resolver),
      }));
  return {
    anchor,
    getMetadataStorage: imported('getMetadataStorage', { from: 'type-graphql' }),
    models: namespace('models'),
    inputs: namespace('inputs'),
    outputs: namespace('outputs'),
    args: [namespace('crudArgs'), namespace('relationArgs')].filter((item) => item !== null),
    actionResolvers: namespace('actionResolvers'),
    crud: whole('crud'),
    relations: whole('relations'),
  };
}
