// An ejected `_field.eta` changes calls by their parts, and the helpers follow what it prints.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { typecheckAll } from '../support/project.js';
import { accepted, generated } from './support.js';

const PAGE = readFileSync(join(ROOT, 'docs/customising/partials-zod.md'), 'utf8');
const SHIPPED = readFileSync(join(ROOT, 'templates/zod/_field.eta'), 'utf8');
const LAYOUTS = ['', 'zod_splitFiles = true'];

async function withField(template, models, options) {
  const result = await generated(models, {
    options: `templates = "./templates"\n${options}`,
    files: { 'templates/zod/_field.eta': template },
  });
  const { project } = result;
  const names = project.list('generated').filter((name) => name.endsWith('.ts'));
  return { ...result, names, all: names.map((name) => project.read(`generated/${name}`)).join('') };
}

test("the manual's example drops its calls, and the helper that one of them used", async () => {
  const [, template] = /^```eta .*\n([\s\S]*?)^```/m.exec(PAGE);
  const [models] = /^model [^}]*\}/m.exec(PAGE);
  const id = 'ABCDEF01-0000-4000-8000-000000000000';
  const stay = { id, guests: [id], nights: [new Date('2024-01-01T10:00:00Z')] };
  const projects = [];
  for (const layout of LAYOUTS) {
    const before = await withField(SHIPPED, models, layout);
    expect(before.all).toContain('const checkMidnight');
    expect(before.zod.StayCreateSchema.safeParse(stay).success).toBe(false);

    const { zod, all, project } = await withField(template, models, layout);
    expect(all).not.toContain('checkMidnight');
    expect(zod.StayCreateSchema.parse(stay)).toEqual(stay);
    expect(zod.StayUpdateSchema.safeParse({ id: 'x' }).success).toBe(false);
    projects.push(project);
  }
  expect(await typecheckAll(projects, { noUnusedLocals: true })).toBe('');
});

test.for(LAYOUTS)('printing a helper brings it in, with those that it uses %j', async (layout) => {
  const template = `<%= it.key %>: <%= it.schema %><% if (it.source.name === 'day') { %>.superRefine(<%= it.helper.checkDayText %>)<% } %>,\n`;
  const { zod } = await withField(template, 'model A {\nday String @id\n}', layout);
  expect(accepted(zod.ASchema, 'day', ['2024-02-29', '2023-02-29'])).toEqual(['2024-02-29']);
});

test('the file of helpers is left out when none is printed', async () => {
  const template = '<%= it.key %>: <%= it.z %>.string(),\n';
  const { names } = await withField(template, 'model A {\nid String @id\n}', LAYOUTS[1]);
  expect(names).toEqual(['zod/A.ts', 'zod/index.ts']);
});

test('a field has its calls and wrappers in parts', async () => {
  const template = `<% const shown = (calls) => calls.map((call) => [call.origin, call.name, ...call.args].join(' ')); %>
<% const parts = [it.model.name, it.variant, ...shown(it.calls), ...it.wrappers.flatMap((each) => [each.name, ...shown(each.calls)])]; %>
<%= it.key %>: <%= it.schema %>.describe(<%= it.literal(parts.join(', ')) %>),\n`;
  const models = `model A {\nid Int @id\n/// @zod.string.min(2, 'Short').array(.max(5))\ntags String[] @db.VarChar(9)\n}`;
  const { zod } = await withField(template, models, '');
  expect(zod.ACreateSchema.shape.tags.description).toBe(
    "A, create, comment min 2 'Short', column max 9, array, comment max 5, field optional",
  );
});
