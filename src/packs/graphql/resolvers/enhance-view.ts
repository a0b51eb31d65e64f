import { type Code, imported, key } from '../../../pack-api/index.js';
import { TYPEGRAPHQL } from '../flavours.js';
import { CRUD, RELATIONS, type Resolver } from './resolvers.js';

/** A barrel is its namespace, or null if it is not written. */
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
  namespace: (alias: string, path: string) => Code | null,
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
    models: namespace('models', 'models/index.ts'),
    inputs: namespace('inputs', 'resolvers/inputs/index.ts'),
    outputs: namespace('outputs', 'resolvers/outputs/index.ts'),
    args: [
      namespace('crudArgs', `${CRUD}/args.index.ts`),
      namespace('relationArgs', `${RELATIONS}/args.index.ts`),
    ].filter((item) => item !== null),
    actionResolvers: namespace('actionResolvers', `${CRUD}/resolvers-actions.index.ts`),
    crud: whole('crud'),
    relations: whole('relations'),
  };
}
