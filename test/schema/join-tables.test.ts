import { expect, test } from 'vitest';
import { validate } from '../support/prisma-engine.js';
import { Project, schemaOf } from '../support/project.js';

test('two relations that would share a join table are an error, although Prisma accepts them', async () => {
  const models = `model Pet {
    id     Int   @id
    likes  Pet[] @relation("Liking")
    likers Pet[] @relation("Liking")
    toys   Toy[] @relation("Liking")
  }
  model Toy {
    id   Int   @id
    pets Pet[] @relation("Liking")
  }`;
  const project = new Project({ 'schema.prisma': schemaOf('postgresql', models) });
  expect(() => validate(project.schemaFiles)).not.toThrow();
  expect((await project.plan()).messages).toMatch(
    /^schema\.prisma:14:5: error: This relation and `Pet\.likers` would share the table `_Liking`/,
  );
});
