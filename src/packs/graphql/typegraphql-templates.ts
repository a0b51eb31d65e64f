import type { Code } from '../../pack-api/index.js';
import type { BarrelView, FileView, InlineChecksView } from './files/files.js';
import type { ComputedHelpersView, HelpersView, JsonNullsView } from './files/helper-files.js';
import type { GroupView } from './files/typegraphql-by-model.js';
import type { IndexView } from './files/typegraphql-layout.js';
import type { EnhanceView } from './resolvers/enhance-view.js';
import type { ActionView, RelationView, ResolverView } from './resolvers/views.js';
import type { ClassView, PropertyView } from './views/class-view.js';
import type { EnumView } from './views/enum-view.js';
import type { ScalarView } from './views/scalar-view.js';

type CrudView = ResolverView & { readonly actions: readonly ActionView[] };
type RelationsView = ResolverView & {
  readonly relations: readonly RelationView[];
  readonly where: Code;
};

/** What each template of the `typegraphql` pack sees. */
export interface Templates {
  file: FileView;
  barrel: BarrelView;
  _class: ClassView;
  _field: PropertyView;
  '../graphql/_enum': EnumView;
  '../graphql/scalars/_bigint': ScalarView;
  '../graphql/scalars/_decimal': ScalarView;
  '../graphql/scalars/_json': ScalarView;
  '../graphql/scalars/_bytes': ScalarView;
  '../graphql/scalars/_checks': InlineChecksView;
  model: {
    readonly file: FileView;
    readonly crud: readonly CrudView[];
    readonly relations: readonly RelationsView[];
  };
  group: GroupView;
  crud: CrudView;
  relations: RelationsView;
  _relation: RelationView & { readonly resolver: RelationsView };
  helpers: HelpersView;
  computed: ComputedHelpersView;
  'json-nulls': JsonNullsView;
  enhance: EnhanceView;
  index: IndexView;
}
