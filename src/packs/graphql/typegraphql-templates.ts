import type { Code } from '../../pack-api/index.js';
import type { BarrelView, FileView } from './files/files.js';
import type { EnhanceView } from './resolvers/enhance-view.js';
import type { ActionView, RelationView, ResolverView } from './resolvers/views.js';
import type { ClassView } from './views/class-view.js';
import type { EnumView } from './views/enum-view.js';
import type { ScalarView } from './views/scalar-view.js';

export interface IndexView {
  readonly modules: readonly Code[];
  /** Classes that keep their names against the types of `enhance.ts`. */
  readonly preferred: readonly { readonly name: string; readonly module: Code }[];
  readonly crudResolvers: readonly Code[];
  readonly relationResolvers: readonly Code[];
  readonly NonEmptyArray: Code;
}

/** What each template of the `typegraphql` pack sees. */
export interface Templates {
  file: FileView;
  barrel: BarrelView;
  _class: ClassView;
  '../graphql/_enum': EnumView;
  '../graphql/scalars/_bigint': ScalarView;
  '../graphql/scalars/_decimal': ScalarView;
  '../graphql/scalars/_json': ScalarView;
  '../graphql/scalars/_bytes': ScalarView;
  crud: ResolverView & { readonly actions: readonly ActionView[] };
  relations: ResolverView & { readonly relations: readonly RelationView[]; readonly where: Code };
  helpers: { readonly contextKey: Code; declare(name: string): Code };
  computed: { declare(name: string): Code; helper(name: string): Code };
  'json-nulls': { readonly Prisma: Code; declare(name: string): Code };
  enhance: EnhanceView;
  index: IndexView;
}
