// The schemas that zod.js measures: each with its shape, its export, its twin by hand and one use of it.
import { Decimal } from '@prisma/client/runtime/index-browser';
import * as z from 'zod';
import { NOTE, PET_FOR_PRISMA, PET_REQUEST, PET_RESPONSE, POST } from './zod-by-hand.js';

export const MODELS = `
enum Size {
  SMALL
  LARGE
}

model Note {
  id    Int    @id
  title String
}

model Post {
  slug    String  @id @db.VarChar(120)
  title   String
  body    String
  summary String?
  author  String
  views   Int     @default(0)
  isDraft Boolean
}

model Pet {
  id     Int      @id @default(autoincrement())
  name   String   @db.VarChar(80)
  size   Size
  legs   Int
  weight Float
  isTame Boolean
  chip   BigInt
  fee    Decimal  @db.Decimal(12, 2)
  bornAt DateTime
  photo  Bytes?
  diet   Json?
}
`;

const note = { id: 1, title: 'Feed the cat before eight' };
const post = {
  slug: 'feeding-the-cat',
  title: note.title,
  body: 'The cat eats at eight. '.repeat(20),
  summary: null,
  author: 'Ada',
  isDraft: false,
};
const pet = { name: 'Rex', size: 'SMALL', legs: 4, weight: 7.5, isTame: true, diet: { meals: 2 } };
const bornAt = '2020-02-29T01:02:03.004Z';
const body = { ...pet, chip: '985112003456789', fee: '12.50', bornAt, photo: 'AAECAwQFBgc=' };
const data = {
  ...body,
  chip: 985112003456789n,
  bornAt: new Date(bornAt),
  photo: new Uint8Array(8),
};
const row = { ...data, id: 1, fee: new Decimal('12.50') };

const parsing = (value) => (schema) => schema.parse(value);
export const CASES = [
  ['prisma', 'NoteCreateSchema', NOTE, parsing(note)],
  ['prisma', 'PostCreateSchema', POST, parsing(post)],
  ['prisma', 'PetCreateSchema', PET_FOR_PRISMA, parsing(data)],
  ['json', 'NoteCreateSchema', NOTE, parsing(note)],
  ['json', 'PostCreateSchema', POST, parsing(post)],
  ['json', 'PetCreateSchema', PET_REQUEST, parsing(body)],
  ['json', 'PetSchema', PET_RESPONSE, (schema) => z.encode(schema, row)],
];
