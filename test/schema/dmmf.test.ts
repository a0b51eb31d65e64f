import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { corpus, corpusFiles } from '../support/corpus.js';
import { needs } from '../support/needs.js';
import { ROOT } from '../support/places.js';
import { expectAgreement } from './agreement.js';

const CASES = join(ROOT, 'test/cases');
const fixtures = readdirSync(CASES, { recursive: true }).filter(
  (name) => name.endsWith('.prisma') && !name.startsWith('errors'),
);

describe("the schema model says what Prisma's DMMF says", () => {
  test.for(fixtures)('%s', (name) =>
    expectAgreement([[name, withDatasource(name, readFileSync(join(CASES, name), 'utf8'))]]),
  );

  describe.runIf(needs.corpus())('real schemas', () => {
    test('all 22 are here', () => expect(corpus.length).toBeGreaterThanOrEqual(22));
    test.for(corpus)('$name', (entry) => expectAgreement(Object.entries(corpusFiles(entry))));
  });
});

/** A fixture of models alone is for the database in its name, or else for PostgreSQL. */
function withDatasource(name, text) {
  const [provider = 'postgresql'] = /mongodb|sqlserver|mysql|sqlite/.exec(name) ?? [];
  if (/^\s*datasource /m.test(text)) return text;
  const views = /^view /m.test(text) && !text.includes('previewFeatures');
  const features = views
    ? 'generator views {\nprovider = "x"\npreviewFeatures = ["views"]\n}\n'
    : '';
  return `datasource db {\nprovider = "${provider}"\n}\n${features}${text}`;
}
