// Neon's real client, whose requests go to a PostgreSQL server of the tests.
import { connect } from 'node:net';
import { neon, neonConfig, Pool } from '@neondatabase/serverless';
import pg from 'pg';

export async function neonHttp(config) {
  const server = new pg.Client(config);
  await server.connect();
  neonConfig.fetchFunction = async (_, { body }) => {
    const { query, params } = JSON.parse(body);
    const types = { getTypeParser: () => (text) => text };
    return server.query({ text: query, values: params, rowMode: 'array', types }).then(
      (result) => Response.json({ fields: result.fields, rows: result.rows }),
      ({ message }) => Response.json({ message }, { status: 400 }),
    );
  };
  return neon('postgresql://user:password@stub.invalid/db');
}

export function neonServerless(config) {
  const { hostname, port } = new URL(config.connectionString);
  /** Neon's proxy does no more than pass the bytes of a WebSocket on. */
  class Passage extends EventTarget {
    socket = connect(Number(port || 5432), hostname)
      .setNoDelay()
      .on('connect', () => this.dispatchEvent(new Event('open')))
      .on('data', (bytes) =>
        this.dispatchEvent(new MessageEvent('message', { data: Uint8Array.from(bytes).buffer })),
      );
    send = (bytes) => this.socket.write(bytes);
    close = () => this.socket.end();
  }
  Object.assign(neonConfig, { webSocketConstructor: Passage, pipelineConnect: false });
  return new Pool(config);
}
