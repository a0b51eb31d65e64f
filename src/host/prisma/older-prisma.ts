/**
 * The input types of Prisma 5 and 6 differ from those of Prisma 7, so only the project's own Prisma can describe them.
 * Its CLI includes the WebAssembly module for this, but exports no way to call it.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, packageFolder } from '../disk/packages.js';

/**
 * The exports that wasm-bindgen generates. The address and length of the result are returned, or in Prisma 5 written to
 * `result`.
 */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  __wbindgen_malloc(size: number, alignment: number): number;
  get_dmmf(...resultAddressAndLength: number[]): [number, number] | undefined;
}

/** Node's types do not declare `WebAssembly`. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Exports };
};

const MODULE = 'build/prisma_schema_build_bg.wasm';

/** The DMMF as JSON. Null if Prisma 5 or 6 is not installed above `folder`, or refuses the request. */
export function olderDmmf(folder: string, request: string): string | null {
  const prisma = packageFolder('prisma', folder);
  if (!prisma || !/^[56]\./.test(manifestIn(prisma).version ?? '')) return null;
  try {
    return describe(instantiate(join(prisma, MODULE)), request);
  } catch {
    return null;
  }
}

function instantiate(path: string): Exports {
  // The module calls its imports only to create an error.
  const refuse = (): never => {
    throw new Error('Prisma refuses the schema.');
  };
  const imports = { __wbindgen_placeholder__: new Proxy({}, { get: () => refuse }) };
  return new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path)), imports).exports;
}

function describe(
  { memory, __wbindgen_malloc: allocate, get_dmmf }: Exports,
  request: string,
): string {
  const bytes = Buffer.from(request);
  const [input, result] = [allocate(bytes.length, 1), allocate(16, 4)];
  bytes.copy(Buffer.from(memory.buffer), input);
  const returned = get_dmmf(...(get_dmmf.length === 3 ? [result] : []), input, bytes.length);
  const [address, length] = new Uint32Array(returned ?? new Uint32Array(memory.buffer, result, 2));
  return Buffer.from(memory.buffer, address, length).toString();
}
