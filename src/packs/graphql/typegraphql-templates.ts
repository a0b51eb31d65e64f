import type { Code } from '../../pack/api.js';
import type { FileView, ScalarsView } from './files/files.js';
import type { ActionView, RelationView, ResolverView } from './resolvers/views.js';
import type { ClassView } from './views/class-view.js';
import type { EnumView } from './views/enum-view.js';

export interface IndexView {
  readonly modules: readonly Code[];
  /** Classes that keep their names against the types of `enhance.ts`. */
  readonly preferred: readonly { readonly name: string; readonly module: Code }[];
  readonly crudResolvers: readonly Code[];
  readonly relationResolvers: readonly Code[];
  readonly NonEmptyArray: Code;
}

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

/** What each template of the `typegraphql` pack sees. */
export interface Templates {
  file: FileView;
  _class: ClassView;
  '../graphql/_enum': EnumView;
  '../graphql/_scalars': ScalarsView;
  crud: ResolverView & { readonly actions: readonly ActionView[] };
  relations: ResolverView & { readonly relations: readonly RelationView[]; readonly where: Code };
  helpers: { readonly contextKey: Code; declare(name: string): Code };
  enhance: EnhanceView;
  index: IndexView;
}
