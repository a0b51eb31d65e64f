// Small schemas, compiled under strict, and what Nest's ValidationPipe makes of requests to them.
import { beforeAll, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { Project } from '../support/project.js';
import { BUILD, HOME, printSchemas, tsc } from './support.js';

const schemaIn = (name) => caseFiles(`graphql/${name}`)['schema.prisma'];
const NESTED = schemaIn('validate-nested-needs-type');
const create = (data) => `{ CreateOneKilnArgs(data: ${data}) }`;
const update = (data) => `{ UpdateOneKilnArgs(where: { id: 1 }, data: ${data}) }`;
const CONTACTS = {
  [create('{ contact: "a@example.com" }')]: true,
  [create('{ contact: "nope" }')]: false,
};
/** Each has a schema, and whether each request passes. */
const SETUPS = {
  nested: [NESTED, CONTACTS],
  nestedWithoutPreset: [
    NESTED.replace(/preset .*/, 'packs = ["graphql"]\ngraphql_folder = ""').replace(
      /(?=fields_|decorate_)/g,
      'graphql_',
    ),
    CONTACTS,
  ],
  optional: [
    schemaIn('update-needs-optional')
      .replace('output ', 'validateNested = true\n$&')
      .replace(
        'label   String',
        '$&\n/// @Validator.IsUrl()\nsite String?\n/// @Validator.IsNotEmpty()\nnote String?',
      ),
    {
      [update('{ label: "x" }')]: true,
      [update('{ contact: "a@example.com", site: null }')]: true,
      [update('{ contact: null }')]: false,
      [update('{ contact: "nope" }')]: false,
      [update('{ site: "no where" }')]: false,
      [update('{ note: null }')]: false,
    },
  ],
  lists: [
    schemaIn('decorate-takes-lists'),
    {
      [create('{ label: "x" }')]: true,
      [create('{ label: "x", builtAt: "2020-01-01" }')]: false,
      [update('{ checkedAt: "2020-01-01" }')]: false,
      '{ FindManyKilnArgs(where: { builtAt: { gt: "2020-01-01" } }) }': true,
    },
  ],
  sameKey: [
    schemaIn('same-key-twice').replace(
      '["graphql"]',
      '["graphql", "typegraphql"]\ngraphql_folder = ""',
    ),
    { '{ FindUniqueSeatArgs(where: { row_number: { row: 1, number: 2 } }) }': true },
  ],
};

let results = {};
beforeAll(async () => {
  const client = 'export declare namespace Prisma { type AtLeast<T, _K> = T; }';
  const project = new Project({ 'client.ts': client }, HOME);
  const modules = {};
  for (const [name, [schema, requests]] of Object.entries(SETUPS)) {
    const prefix = schema.includes('preset') ? '' : 'graphql_';
    const options = `${prefix}emitSingle = true\nimportExtension = "js"\n$&`;
    const source = new Project({ 'schema.prisma': schema.replace('output ', options) }, HOME);
    for (const [path, text] of Object.entries((await source.emit()).files)) {
      const client = `'${'../'.repeat(path.split('/').length)}client.js'`;
      project.write({ [`${name}/${path}`]: text.replaceAll("'@prisma/client'", client) });
    }
    modules[name] = {
      pack: 'graphql',
      path: `built/${name}/out/index.js`,
      queries: Object.keys(requests),
    };
  }
  expect(await tsc(project, BUILD)).toBe('');
  results = await printSchemas(project, modules);
});

test.for(Object.keys(SETUPS))('%s', (name) => {
  const requests = SETUPS[name][1];
  const passed = Object.keys(requests).map((query, index) => [
    query,
    results[name].answers[index] !== null,
  ]);
  expect(Object.fromEntries(passed)).toEqual(requests);
});
