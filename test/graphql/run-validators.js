// Run inside a test project: sends three names through Nest's pipe, and prints what it says and which decorators ran.
import 'reflect-metadata';
import { readFileSync } from 'node:fs';
import { ValidationPipe } from '@nestjs/common';

const setup = JSON.parse(readFileSync('input.json', 'utf8'));
const { CreateOnePetOwnerArgs: metatype } = await import(
  `./built/${setup}/generated/graphql/index.js`
);
const { marks } = await import(`./built/${setup}/mine.js`);
const refused = [];
for (const name of ['Maximilian', 'M', 'Max']) {
  const result = new ValidationPipe({ transform: true }).transform(
    { data: { name } },
    { type: 'body', metatype },
  );
  refused.push(
    await result.then(
      () => null,
      (thrown) => thrown.getResponse().message,
    ),
  );
}
console.log(JSON.stringify({ marks, refused }));
