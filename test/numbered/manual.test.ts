import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/places.js';
import { Project } from '../support/project.js';

test("the manual's example gives the file that it shows", async () => {
  const page = readFileSync(join(ROOT, 'docs/numbered-templates.md'), 'utf8');
  const [schema, output] = Array.from(page.matchAll(/^```\w+\n(.*?)^```/gms), ([, text]) => text);
  const { files, messages } = await new Project({
    'schema.prisma': `datasource db {\n  provider = "sqlite"\n}\n${schema}`,
  }).plan();
  expect([files['generated/fields.ts'], messages]).toEqual([output, '']);
});
