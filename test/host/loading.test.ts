import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { SHIPPED_PACKS } from '../../src/packs/index.js';
import { Project, schemaOf } from '../support/project.js';
import { MODEL } from './support.js';

test('a run loads only the packs and libraries that it uses', async () => {
  const project = new Project({
    'schema.prisma': schemaOf('sqlite', MODEL, 'packs = ["kysely"]\nimportExtension = ""'),
    'spy.js': "import { register } from 'node:module';\nregister('./hooks.js', import.meta.url);",
    'hooks.js': `import { appendFileSync } from 'node:fs';
      export function load(url, context, next) {
        appendFileSync('loaded.txt', url + '\\n');
        return next(url, context);
      }`,
  });
  const { status } = await project.run('prisma-emit', ['generate'], {
    NODE_OPTIONS: '--import ./spy.js',
  });
  expect(status).toBe(0);

  const urls = project.read('loaded.txt').match(/^file:.*/gm);
  expect(urls.filter((url) => url.includes('node_modules'))).toEqual([]);
  // Each pack names its folder of templates.
  const code = urls
    .map((url) => readFileSync(fileURLToPath(url), 'utf8'))
    .join('\n')
    .replaceAll('\\\n', '');
  expect(
    Object.keys(SHIPPED_PACKS).filter((name) => code.includes(`../templates/${name}/`)),
  ).toEqual(['kysely']);
});
