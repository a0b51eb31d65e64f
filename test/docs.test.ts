// Runs the worked pages of the manual, from top to bottom. The words after a code fence's language say what it is:
// `file=PATH` is written, `append=PATH` is added to, `run` holds commands, and `shows=PATH` must be part of that file.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/places.js';
import { Project } from './support/project.js';

const FENCE = /^(`{3,})\w+ (file|append|shows|run)(?:=(\S+))?\n([\s\S]*?)^\1$/gm;
const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => join('docs', name)),
]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, steps: [...readFileSync(join(ROOT, name), 'utf8').matchAll(FENCE)] }))
  .filter(({ steps }) => steps.length > 0);

/** The formatter of the docs lays out their code in its own way. */
const squeezed = (text) => text.replace(/\s+/g, '').replace(/,(?=[)}\]])/g, '');

test('each step of customising has a worked page', () => {
  expect(pages.filter(({ name }) => /customising.\d/.test(name))).toHaveLength(4);
});

test.for(pages)('$name', async ({ steps }) => {
  const project = new Project({});
  for (const [, , kind, path, text] of steps) {
    if (kind === 'file') project.write({ [path]: text });
    if (kind === 'append') project.write({ [path]: project.read(path) + text });
    if (kind === 'shows') expect(squeezed(project.read(path))).toContain(squeezed(text));
    if (kind !== 'run') continue;
    const { status, output } = await project.run('sh', ['-ec', text.replaceAll('npx ', '')]);
    expect(status, output).toBe(0);
    expect(output).not.toContain('warning');
  }
  expect(steps.map(([, , kind]) => kind)).toContain('shows');
  if (project.list().some((name) => name.endsWith('.ts')))
    expect(await project.typecheck()).toBe('');
});
