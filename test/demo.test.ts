import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/places.js';
import { Project } from './support/project.js';

test('the demo generates, compiles, and shows one row and one transaction through every client', async () => {
  const project = new Project({});
  cpSync(join(ROOT, 'examples/shop'), project.folder, {
    recursive: true,
    filter: (path) => !/(?:node_modules|generated)$/.test(path),
  });
  const { status, stdout, stderr } = await project.run('npm', ['run', 'demo'], {
    TZ: 'America/New_York',
  });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain('warning');
  expect(await project.typecheck()).toBe('');

  const rows = stdout.replace('placed_at', 'placedAt').match(/^\{ item: 'Teapot', total.*/gm);
  expect(rows).toEqual(Array(3).fill(rows[0]));
  expect(rows[0]).toContain("total: '25.00'");
  for (const shown of [
    'at most 8 digits before the point and 2 after it',
    'home: { lat: 51.5, lng: -0.13 }',
    "{ item: 'Cup', total: '9.75' }",
    "{ item: 'Cup', status: 'open' }",
    'violates check constraint',
    'violates unique constraint "customers_email_key"',
    'Prisma Client marks 1 order of lin@example.com as paid.',
    "Buyers after the commit: [ 'lin@example.com' ]",
    'Prisma Client marks 1 order of sam@example.com as paid.',
    "Buyers after the rollback: [ 'lin@example.com' ]",
  ])
    expect(stdout).toContain(shown);
});
