import { createRequire } from 'node:module';
import { join } from 'node:path';
import fc from 'fast-check';
import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { globMatcher } from '../src/options/globs.js';
import { fits } from '../src/packs/graphql/options/globs.js';
import { needs } from './support/needs.js';
import { ROOT } from './support/places.js';
import { Project, schemaOf } from './support/project.js';

const LONG = 'a'.repeat(40);
const joined = (parts, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength }).map((list) => list.join(''));
const names = fc.array(joined(['a', 'b', 'B', '1', '_'], 5), { minLength: 20, maxLength: 20 });
const matcher = (glob) => globMatcher(glob, null, ({ message }) => expect.unreachable(message));
const plan = (options, comment = '') =>
  new Project({
    'schema.prisma': schemaOf('postgresql', `model ${LONG} {\n${comment}\nid Int @id\n}`, options),
  }).plan();

test('a glob matches what picomatch matches', () => {
  const parts = String.raw`a b B 1 _ * * ** ? [ab] [^a] [!a] [[:upper:]] {a,b*} {a..c} {,a} @(a|b) !(a) !(a*|b) *(ab) +(a|B) ?(b) ( ) | + ! { } , [ ] \w \b . $ ^ (?<=a) (?!b)`;
  const property = fc.property(joined(parts.split(' '), 6), names, (glob, all) => {
    const theirs = picomatch(glob);
    expect(all.filter(matcher(glob))).toEqual(all.filter((name) => theirs(name)));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

const OUTMATCH = join(ROOT, 'test/peers/graphql/node_modules/outmatch');
test.runIf(needs.peers('graphql'))(
  'in the GraphQL packs, what prisma-nestjs-graphql matches',
  () => {
    const outmatch = createRequire(import.meta.url)(OUTMATCH);
    const plain = joined('a b B * ? [ab] [!a] {a,b*} @(a|b) +(a|B) ?(b)'.split(' '), 3);
    const glob = fc
      .tuple(fc.constantFrom('', '', '!', '!(a)', 'a!(b|B*)'), plain)
      .map((parts) => parts.join(''))
      // outmatch expands braces first, and so gives each choice an exception of its own.
      .filter((text) => !/!\(.*\{/.test(text));
    const property = fc.property(
      fc.array(glob, { minLength: 1, maxLength: 3 }),
      names,
      (globs, all) => {
        const theirs = outmatch(globs, { separator: false });
        expect(all.filter((name) => fits(name, globs))).toEqual(all.filter((name) => theirs(name)));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  },
);

// Backtracking would not finish any of these.
test.for([
  '*a'.repeat(20),
  '{a,a}'.repeat(40),
  '?(a)'.repeat(40),
  '*(a)'.repeat(20),
  '!(b)a'.repeat(20),
  '(a+)+',
  `${'(a|'.repeat(30)}a${')+'.repeat(30)}`,
])('%s is matched without backtracking', (glob) => {
  expect([LONG, `${LONG}c`].map(matcher(`${glob}c`))).toEqual([false, true]);
});

test('so are the globs of `exclude` and of annotations', async () => {
  const glob = `${'*a'.repeat(20)}*b`;
  expect((await plan(`packs = ["enums"]\nexclude = ["${glob}"]`)).messages).toContain('[no-match]');
  const { messages } = await plan('packs = ["graphql"]', `/// @HideField({ match: '${glob}' })`);
  expect(messages).toContain('The `match` glob matches no class');
});

test.for([
  ['a'.repeat(10_001), 'is over 10000 characters long'],
  ['@(a)'.repeat(101), 'has over 100 groups'],
  ['(a)\\\\1', 'has a backreference to a group'],
])('a glob past a limit is refused where it stands: %#', async ([glob, fault]) => {
  const rule = `graphql_decorate_1_type = "${glob}"\ngraphql_decorate_1_field = "*"\ngraphql_decorate_1_name = "A"\ngraphql_decorate_1_from = "a"`;
  for (const [options, comment, place] of [
    [`exclude = ["${glob}"]`, '', '8:12'],
    [rule, '', '8:27'],
    [`graphql_useInputType_Where_ALL = "match:${glob}"`, '', '8:34'],
    ['', `/// @HideField({ match: '${glob}' })`, '12:5'],
  ]) {
    const { messages, files } = await plan(`packs = ["graphql"]\n${options}`, comment);
    expect(messages).toContain(`schema.prisma:${place}: error: This glob ${fault}. [limit]`);
    expect(files).toEqual({});
  }
});
