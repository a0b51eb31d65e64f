import { expect, test } from 'vitest';
import { caseFiles, caseNames } from './support/cases.js';
import { Project } from './support/project.js';

// Each folder is a project with a fault, and its errors.txt is all that the user is told.
test.for(caseNames('errors'))('%s', async (name) => {
  const { messages, files, diagnostics } = await new Project(caseFiles(`errors/${name}`)).plan();
  expect(diagnostics).not.toEqual([]);
  await expect(`${messages}\n`).toMatchFileSnapshot(`cases/errors/${name}/errors.txt`);
  if (messages.includes(': error: ')) expect(files).toEqual({});
});
