// The preset and prisma-nestjs-graphql on one schema: what each exposes, and what gets through ValidationPipe.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project } from '../support/project.js';
import { BODIES, bundled, everyKind, exposed, without } from './side-by-side.js';
import { HOME, printSchemas } from './support.js';

const PEER = join(ROOT, 'test/peers/graphql/node_modules/.bin/prisma-nestjs-graphql');
const ANNOTATIONS = {
  Unread: '@HideField()',
  Unwritten: '@HideField({ input: 1 /* read only */, because: "ours" })',
  Secret: '@HideField(input: true, output: true)',
  Matched: "@HideField({ match: ['!(Mat)Create*Input', '*[!e]UpdateInput', '!*Many*'] })",
  Omitted: '@TypeGraphQL.omit()\n/// @complexity 2.5\n/// @deprecated Gone.',
  Braced: "@TypeGraphQL.omit({ input: true })\n/// @Directive({ arguments: ['@external'] })",
  Checked: (field) =>
    `@Validator.${/code|word$/.test(field) ? 'MinLength(3)' : field === 'id' ? 'Min(5)' : 'NotEquals(2)'}\n/// @PropertyType('Types.Any')`,
  Typed: "@FieldType({ name: 'Scalars.GraphQLEmailAddress', input: true, output: true })",
};
const OPTIONS = `emitSingle = on
fields_Validator_from = "class-validator"
fields_Validator_input = 1
fields_Scalars_from = "graphql-scalars"
fields_Types_from = "types"
fields_Types_colour = "red"
decorate_1_type = ["*Args", "*Input", "*Envelope"]
decorate_1_field = [data, parent, children, create, createMany]
decorate_1_name = ValidateNested
decorate_1_from = "class-validator"
decorate_1_arguments = "[]"
decorate_1_namedImport = ValidateNested
useInputType_Unread_ALL = "matcher:*Unchecked*"`;
/** The older tool refuses a body that leaves out a validated field, so these have them all. */
const WHOLE = { code: '"code"', word: '"word"' };
const whole = (body) =>
  Object.entries(WHOLE)
    .filter(([name]) => !body.startsWith(`${name}:`))
    .reduce((text, [name, value]) => `${text}, ${name}: ${value}`, body);
const PARTIAL = '{ UpdateOneCheckedArgs(where: { plain: 1 }, data: { part: 1 }) }';
const QUERIES = [PARTIAL].concat(
  ...Object.keys(ANNOTATIONS).map((model) => [
    ...BODIES.flatMap((body) => [
      `{ CreateOne${model}Args(data: { plain: 1, ${model === 'Checked' ? whole(body) : body} }) }`,
      `{ UpdateOne${model}Args(where: { plain: 1 }, data: { ${model === 'Checked' ? whole(body) : body} }) }`,
    ]),
    `{ FindMany${model}Args(distinct: [word]) }`,
    `{ FindMany${model}Args(where: { parentId: { equals: 1 } }, orderBy: [{ word: asc }]) }`,
  ]),
);

describe('prisma-nestjs-graphql', () => {
  const isMissing = !existsSync(PEER);
  beforeEach(({ skip }) =>
    skip(isMissing, 'prisma-nestjs-graphql is not installed in test/peers/graphql'),
  );
  let results = {};
  beforeAll(async () => {
    if (isMissing) return;
    const blocks = [
      ['theirs', `provider = "node ${PEER}"`],
      ['ours', 'provider = "prisma-emit"\npreset = "prisma-nestjs-graphql"'],
    ];
    const schema = blocks.map(
      ([name, text]) => `generator ${name} {\n${text}\noutput = "${name}"\n${OPTIONS}\n}\n`,
    );
    const project = new Project(
      {
        'schema.prisma': `datasource db {\nprovider = "postgresql"\n}\n${schema.join('')}${everyKind(ANNOTATIONS)}`,
      },
      HOME,
    );
    const { status, output } = await project.prismaGenerate();
    expect(status, output).toBe(0);
    const modules = blocks.map(([name]) => [
      name,
      { pack: 'graphql', path: bundled(project, name), queries: QUERIES },
    ]);
    results = await printSchemas(project, Object.fromEntries(modules));
    expect(Object.values(results).filter((result) => !result.sdl)).toEqual([]);
  });

  test('the schema has nothing more, and lacks only secrets', () => {
    const [ours, theirs] = [exposed(results.ours.sdl), exposed(results.theirs.sdl)];
    expect(ours.length).toBeGreaterThan(1000);
    expect.soft(without(ours, theirs)).toEqual([]);
    expect(without(theirs, ours).filter((item) => !/^Secret/.test(item))).toEqual([]);
  });

  const passing = (side) => QUERIES.filter((_, index) => results[side].answers[index]);

  test('the pipe passes each body that it passed, unless that names a secret or breaks a validator', () => {
    expect(passing('theirs').length).toBeGreaterThan(50);
    // The older tool has no `@Type` on a relation, so it checks nothing below one.
    const isBad = (query) => /CheckedArgs.*\{ plain: 2, word: "x" \}/.test(query);
    const refused = without(passing('theirs'), passing('ours'));
    expect(refused.filter((query) => !isBad(query))).toEqual([
      '{ FindManySecretArgs(distinct: [word]) }',
    ]);
    expect(passing('ours').filter(isBad)).toEqual([]);
  });

  test('it passes no bad body, and more only where a validated field is left out', () => {
    expect(without(passing('ours'), passing('theirs'))).toEqual([PARTIAL]);
  });
});
