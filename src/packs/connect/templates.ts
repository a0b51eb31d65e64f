import type { ConnectView, KyselyView } from './view.js';

/** What each template sees. */
export interface Templates {
  connect: ConnectView;
  _imports: ConnectView;
  _session: ConnectView;
  _guard: ConnectView;
  _adapter: ConnectView;
  _batches: ConnectView;
  '_nested-rows': ConnectView;
  _kysely: Pick<ConnectView, 'driver'> & { readonly kysely: KyselyView };
  _pg: ConnectView;
  _mariadb: ConnectView;
  _sqlite: ConnectView;
}
