// What a user would write for the three models of zod-cases.js, with stock Zod. Each text is a module that exports `Schema`.
const DECIMAL = "import { Decimal } from '@prisma/client/runtime/index-browser';";
const DB_NULL = "import { DbNull } from '@prisma/client/runtime/index-browser';";

const module = (fields, imports = '') =>
  `import * as z from 'zod';\n${imports}\nexport const Schema = z.object({ ${fields} });`;

const COMMON = `name: z.string().max(80), size: z.enum(['SMALL', 'LARGE']), legs: z.int32(),
  weight: z.number(), isTame: z.boolean()`;
const DIGITS = String.raw`z.string().regex(/^-?\d+$/)`;
const DECIMAL_DIGITS = String.raw`z.string().regex(/^-?\d+(\.\d+)?$/)`;
const FROM_BASE64 = '(text) => Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))';

export const NOTE = module('id: z.int32(), title: z.string()');

export const POST = module(`slug: z.string().max(120), title: z.string(), body: z.string(),
  summary: z.string().nullish(), author: z.string(), views: z.int32().optional(), isDraft: z.boolean()`);

export const PET_FOR_PRISMA = module(`id: z.int32().optional(), ${COMMON},
  chip: z.int64(), fee: ${DECIMAL_DIGITS}, bornAt: z.date(),
  photo: z.instanceof(Uint8Array).nullish(), diet: z.unknown().optional()`);

export const PET_REQUEST = module(
  `${COMMON},
  chip: ${DIGITS}.transform(BigInt), fee: ${DECIMAL_DIGITS},
  bornAt: z.iso.datetime({ offset: true }).transform((text) => new Date(text)),
  photo: z.base64().transform(${FROM_BASE64}).nullish(),
  diet: z.unknown().transform((value) => value ?? DbNull).optional()`,
  DB_NULL,
);

export const PET_RESPONSE = module(
  `id: z.int32(), ${COMMON},
  chip: z.codec(${DIGITS}, z.bigint(), { decode: BigInt, encode: String }),
  fee: z.codec(${DECIMAL_DIGITS}, z.instanceof(Decimal), {
    decode: (text) => new Decimal(text),
    encode: (value) => value.toFixed(),
  }),
  bornAt: z.codec(z.iso.datetime(), z.date(), {
    decode: (text) => new Date(text),
    encode: (date) => date.toISOString(),
  }),
  photo: z.codec(z.base64(), z.instanceof(Uint8Array), {
    decode: ${FROM_BASE64},
    encode: (bytes) => btoa(String.fromCharCode(...bytes)),
  }).nullable(),
  diet: z.unknown()`,
  DECIMAL,
);
