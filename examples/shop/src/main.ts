import { PGlite } from '@electric-sql/pglite';
import { createTables } from './database';
import { showDirectives } from './directives';
import { showOneRow } from './one-row';

const client = new PGlite();
await createTables(client);
await showOneRow(client);
await showDirectives(client);
await client.close();
