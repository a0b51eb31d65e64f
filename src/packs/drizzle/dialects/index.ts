import type { Provider } from '../../../pack-api/index.js';
import type { Dialect } from './dialect.js';
import { mysql } from './mysql.js';
import { postgresql } from './postgresql.js';
import { sqlite } from './sqlite.js';

export const DIALECTS: Readonly<Partial<Record<Provider, Dialect>>> = {
  postgresql,
  cockroachdb: postgresql,
  mysql,
  sqlite,
};
