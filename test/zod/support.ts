import { afterAll, expect } from 'vitest';
import { Project, schemaOf, typecheckAll } from '../support/project.js';
import { IS_QUICK } from '../support/runs.js';

/** Where a project finds each major version of Zod. */
export const ZODS = [
  { major: 4, home: 'test' },
  { major: 3, home: 'test/older' },
];

/** Generates the Zod pack alone, and loads it. */
export async function generated(
  models,
  { provider = 'postgresql', options = '', home = 'test', files = {} } = {},
) {
  const project = new Project(
    { 'schema.prisma': schemaOf(provider, models, `packs = ["zod"]\n${options}`), ...files },
    { home },
  );
  const { diagnostics } = await project.emit();
  const entry = options.includes('splitFiles') ? 'generated/zod/index.ts' : 'generated/zod.ts';
  return { project, diagnostics, text: project.read(entry), zod: await project.import(entry) };
}

/** A list for the projects of a suite. One run of the compiler checks whichever have been added, but not in `test:quick`. */
export function compiledAfterAll(compilerOptions = {}) {
  const projects = [];
  afterAll(async () => {
    if (projects.length > 0 && !IS_QUICK)
      expect(await typecheckAll(projects, compilerOptions)).toBe('');
  });
  return projects;
}

export type Generated = Awaited<ReturnType<typeof generated>>;

export const passes = (schema, value) => schema.safeParse(value).success;

/** The values that a field of an object schema accepts. */
export function accepted(schema, field, values) {
  return values.filter((value) => passes(schema.shape[field], value));
}

export const TYPE_TESTS = `export type Same<A, B> = [A, 0 extends 1 & A ? 1 : 0] extends [B, 0] ? ([B] extends [A] ? true : false) : false;
export const holds = <_ extends true>() => {};
`;
