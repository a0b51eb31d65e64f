/** Prisma sends each generator the DMMF, which can be 100 MB of JSON. Parsing it takes longer than all our work, and few packs need it. */

import { Transform } from 'node:stream';
import type { DMMF } from '@prisma/generator-helper';
import { tuneForLargeDmmf } from '../prisma/tuning.js';

// Neither can occur inside a JSON string, because quotes are escaped there.
const BEFORE = ',"dmmf":{';
const AFTER = '},"otherGenerators":[';
const OPENING = '{"dmmf":';
const NEWLINE = 10;

/**
 * Forwards Prisma's requests, one on each line, but removes the DMMF and keeps it as text. A request in any other form
 * is forwarded unchanged.
 */
export class Requests extends Transform {
  #line: Buffer[] = [];
  /** A JSON object with the key `dmmf`, and any other keys that were between `BEFORE` and `AFTER`. */
  #dmmf: Buffer | null = null;

  /** Parses the DMMF of the latest request, if it was removed. It is returned only once, so that its text can be freed. */
  dmmf(): DMMF.Document | null {
    const text = this.#dmmf;
    this.#dmmf = null;
    tuneForLargeDmmf(text?.length ?? 0);
    return text && JSON.parse(text.toString()).dmmf;
  }

  /** The DMMF as JSON text. It is null after `dmmf()` has been called. */
  dmmfText(): string | null {
    return this.#dmmf?.subarray(OPENING.length, -1).toString() ?? null;
  }

  override _transform(chunk: Buffer, _encoding: string, done: () => void): void {
    let rest = chunk;
    for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
      this.#pass(Buffer.concat([...this.#line.splice(0), rest.subarray(0, end + 1)]));
      rest = rest.subarray(end + 1);
    }
    this.#line.push(rest);
    done();
  }

  #pass(line: Buffer): void {
    const before = line.indexOf(BEFORE);
    const after = before < 0 ? -1 : line.lastIndexOf(AFTER);
    this.#dmmf = null;
    if (after <= before) {
      this.push(line);
      return;
    }
    const [start, end] = [before + OPENING.length, after + 1];
    this.push(Buffer.concat([line.subarray(0, start), Buffer.from('null'), line.subarray(end)]));
    // The commas on each side become braces, which saves a copy of the text.
    line.write('{', before);
    line.write('}', end);
    this.#dmmf = line.subarray(before, end + 1);
  }
}
