import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { Requests } from '../../src/host/generator/requests.js';

const dmmf = {
  datamodel: { models: [{ name: 'Größe', documentation: '},"otherGenerators":[\n' }] },
};
const generator = { config: { dmmf: ',"dmmf":{' } };

async function passed(messages, size) {
  const bytes = Buffer.from(messages.map((message) => `${JSON.stringify(message)}\n`).join(''));
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
  const requests = Readable.from(chunks).pipe(new Requests());
  const lines = (await text(requests)).trimEnd().split('\n');
  return { messages: lines.map((line) => JSON.parse(line)), dmmf: requests.dmmf() };
}

test.for([1, 7, 10_000])('the DMMF is held back whole, in chunks of %i bytes', async (size) => {
  const params = { generator, dmmf, otherGenerators: [generator], schemaPath: 'a' };
  expect(await passed([{ params: generator }, { params }], size)).toEqual({
    messages: [{ params: generator }, { params: { ...params, dmmf: null } }],
    dmmf,
  });
});

test.for([
  { otherGenerators: [], generator, dmmf },
  { generator, dmmf, schemaPath: 'a', otherGenerators: [] },
  { generator, dmmf, other: { a: 1 }, otherGenerators: [] },
])('a request in another order loses nothing that we read', async (params) => {
  const result = await passed([{ params }], 64);
  expect(result.dmmf ?? result.messages[0].params.dmmf).toEqual(dmmf);
  expect(result.messages[0].params.generator).toEqual(generator);
});
