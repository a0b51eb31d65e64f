import { Duplex } from 'node:stream';
import type { PGlite } from '@electric-sql/pglite';
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import type { PoolConfig } from 'pg';
import * as schema from './generated/schema';

/** An application runs `prisma migrate deploy`. The demo has no migrations, and asks drizzle-kit for the same tables. */
export async function createTables(client: PGlite): Promise<void> {
  const statements = await generateMigration(
    generateDrizzleJson({}),
    generateDrizzleJson({ ...schema }),
  );
  await client.exec(statements.join('\n'));
}

const TERMINATE = 'X'.charCodeAt(0);

/** An application gives `connect` a `connectionString`. The demo has no server, so `pg` talks to PGlite through a stream. */
export function configFor(client: PGlite): PoolConfig {
  function stream(): Duplex {
    const socket = new Duplex({
      read() {},
      write(message: Buffer, _encoding, done) {
        if (message[0] === TERMINATE) return done();
        client.execProtocolRaw(message).then((reply) => {
          socket.push(Buffer.from(reply));
          done();
        }, done);
      },
      final(done) {
        socket.push(null);
        done();
      },
    });
    const connect = () => process.nextTick(() => socket.emit('connect'));
    return Object.assign(socket, { connect, setNoDelay() {}, ref() {} });
  }
  // PGlite has one session.
  return { stream, max: 1, user: 'postgres', database: 'postgres', ssl: false };
}
