import { PGlite } from '@electric-sql/pglite';
import { configFor, createTables } from './database';
import { showDirectives } from './directives';
import { connect } from './generated/connect';
import { showOneRow } from './one-row';
import { showTransaction } from './transaction';

const client = new PGlite();
await createTables(client);

const db = connect(configFor(client));
await showOneRow(db);
await showDirectives(db);
await showTransaction(db);
await db.close();
await client.close();
