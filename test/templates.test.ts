// The compiler checks each shipped template against the view that its pack declares for it in templates.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Inputs } from '../src/host/disk/inputs.js';
import { listTemplates } from '../src/host/user-code/find-module.js';
import { SHIPPED_PACKS } from '../src/packs/index.js';
import { ROOT } from './support/places.js';
import { Project } from './support/project.js';

const PRELUDE = `import type { Code, Printable } from 'prisma-emit';
import type { HELPERS } from '${ROOT}dist/pipeline/fixed-helpers.js';
export declare function print(value: Printable): void;
type FileOf<Name> = Name extends \`\${infer Folder}/\${infer Rest}\` ? \`\${Folder}/\${FileOf<Rest>}\` : \`_\${Name & string}\`;
type ViewOf<All, Name> = FileOf<Name> extends keyof All ? All[FileOf<Name>] : Name extends keyof All ? All[Name] : never;
export type It<All, Own extends keyof All> = Omit<typeof HELPERS, keyof All[Own]> & All[Own] & {
  partial<Name extends string>(name: Name, view: ViewOf<All, Name>): Code;
  partial<Name extends string>(name: Name, ...own: All[Own] extends ViewOf<All, Name> ? [] : [never]): Code;
};`;

/** The two GraphQL packs share a folder. */
const VIEWS = { typegraphql: 'graphql/typegraphql-templates' };

const shipped = Object.keys(SHIPPED_PACKS).flatMap((pack) =>
  listTemplates(join(ROOT, 'templates', pack), new Inputs()).map((file) => ({
    pack,
    name: file.replace(/\.eta$/, ''),
    text: readFileSync(join(ROOT, 'templates', pack, file), 'utf8'),
  })),
);

/** The code of a template's tags, each on the line where it stands. */
function asTypeScript({ pack, name, text }) {
  const body = text
    .split(/<%([\s\S]*?)%>/)
    .map((part, index) =>
      index % 2 === 0 ? part.replace(/[^\n]/g, '') : part.replace(/^=([\s\S]*)/, ';print($1);'),
    )
    .join('');
  const imports = `import { type It, print } from '${'../'.repeat(name.split('/').length)}prelude'; import type { Templates } from '${ROOT}dist/packs/${VIEWS[pack] ?? `${pack}/templates`}.js';`;
  return [
    `${pack}/${name}.ts`,
    `${imports} export function render(it: It<Templates, '${name}'>${pack === 'docs' ? ` & import('${ROOT}dist/packs/docs/templates.js').Filters` : ''}) { void [it, print]; ${body} }`,
  ];
}

const typecheck = (templates) =>
  new Project({
    'prelude.ts': PRELUDE,
    ...Object.fromEntries(templates.map(asTypeScript)),
  }).typecheck();

test('every shipped template fits its view', async () => {
  expect(shipped.length).toBeGreaterThan(50);
  expect(await typecheck(shipped)).toBe('');
});

test('the check finds a misspelt property, a null, and a partial that lacks its view', async () => {
  const text =
    "<% if (it.isview) { %><% } %>\n<%= it.doc %>\n<%= it.partial('enum', it) %>\n<%= it.partial('enum') %>\n<%= it.name %>";
  const output = await typecheck([{ pack: 'drizzle', name: '_table', text }]);
  expect(output.match(/(?<=^drizzle\/_table\.ts\()\d+/gm)).toEqual(['1', '2', '3', '4']);
});

test('none prints around the guard', () => {
  expect(shipped.filter(({ text }) => text.includes('<%~'))).toEqual([]);
});
