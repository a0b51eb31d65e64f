/**
 * Node caches each ES module that it has run. With `--watch`, the user's modules get a new URL in each run, and we
 * record their paths.
 */
import { register } from 'node:module';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';

const OURS = new URL('../../', import.meta.url).href;

/** Runs on Node's thread for module hooks. */
const HOOKS = `let state;
export function initialize(given) { state = given; }
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  if (!found.url.startsWith('file:') || found.url.includes('/node_modules/') || found.url.startsWith(state.ours)) return found;
  state.port.postMessage(found.url);
  return { ...found, url: found.url.split('?')[0] + '?run=' + Atomics.load(state.run, 0) };
}`;

export interface FreshModules {
  /** After this call, each module is run again when it is imported. */
  renew(): void;
  /** The files imported since the last call. */
  imported(): string[];
}

export function freshModules(): FreshModules {
  const { port1, port2: port } = new MessageChannel();
  const run = new Int32Array(new SharedArrayBuffer(4));
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, {
    data: { port, run, ours: OURS },
    transferList: [port],
  });
  return {
    renew: () => void Atomics.add(run, 0, 1),
    imported() {
      const paths: string[] = [];
      for (let got = receiveMessageOnPort(port1); got; got = receiveMessageOnPort(port1))
        paths.push(fileURLToPath(got.message));
      return paths;
    },
  };
}
