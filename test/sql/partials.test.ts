import { expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { Project } from '../support/project.js';

const fixtures = caseFiles('directives');
const releasedExtras = caseFiles('released/0.1.0')['prisma/templates/sql/extras.eta'];

test.for(['postgresql', 'mysql', 'sqlite'])(
  'the first release of extras.eta gets the same statements on %s',
  async (provider) => {
    const schema = fixtures[`${provider}.prisma`];
    const shipped = await new Project({ 'schema.prisma': schema }).plan();
    const ejected = await new Project({
      'schema.prisma': schema.replace('"prisma-emit"', '$&\ntemplates = "./templates"'),
      'templates/sql/extras.eta': `${releasedExtras}-- Ejected.\n`,
    }).plan();
    expect(shipped.files['generated/extras.sql']).toContain('ALTER TABLE');
    expect(ejected.files['generated/extras.sql']).toBe(
      `${shipped.files['generated/extras.sql']}-- Ejected.\n`,
    );
  },
);
