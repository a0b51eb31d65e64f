import fc from 'fast-check';
import { expect, test } from 'vitest';
import { code, join } from '../../src/code/code.js';
import { splitAtMarkers } from '../../src/code/markers.js';
import { docComment, key, lineComment, literal, templateText } from '../../src/code/quote.js';
import { Source } from '../../src/diagnostics/source.js';
import { HELPERS } from '../../src/pipeline/fixed-helpers.js';
import { createRenderer } from '../../src/render/renderer.js';
import { TemplateSet } from '../../src/render/template-set.js';

function render(text, view = {}, path = '/out.ts', partials = {}) {
  const all = { '/main.eta': text, ...partials };
  const read = (name) => (name in all ? new Source(name, all[name]) : null);
  const set = new TemplateSet(null, [{ path: '/', isShipped: true }], () => HELPERS, read);
  return createRenderer()(set.find('main.eta'), view, path);
}

const failure = (diagnosticCode, line) =>
  expect.objectContaining({
    diagnostic: expect.objectContaining({
      code: diagnosticCode,
      at: expect.objectContaining({ line }),
    }),
  });

test('a source file takes names, numbers, booleans and Code', () => {
  const view = { values: ['Größe_$1', '', -1.5, false, code`a.b(${literal('<&>')})`] };
  expect(render('<% for (const v of it.values) { %><%= v %>;<% } %>', view)).toBe(
    "Größe_$1;;-1.5;false;a.b('<&>');",
  );
});

test.for([['a b'], ["it's"], ['a-b'], ['a\n'], [undefined], [null], [['a']], [{}], [() => 1]])(
  'a source file refuses %j, and names the line',
  ([value]) => {
    for (const path of ['/out.ts', '/out.mjs', '/out.tsx'])
      expect(() => render('a\n<%= it.value %>', { value }, path)).toThrow(
        failure('template-print', 2),
      );
    expect(() => code`${value}`).toThrow(TypeError);
    expect(() => join([value])).toThrow(TypeError);
  },
);

test('another file takes any text and null, but not undefined', () => {
  expect(render('<%= it.a %>|<%= it.b %>', { a: "<it's>", b: null }, '/out.md')).toBe("<it's>|");
  expect(() => render('<%= it.a %>', {}, '/out.md')).toThrow(failure('template-print', 1));
});

test('`<%~ %>` prints as is, and a partial is guarded like its parent', () => {
  expect(render('<%~ it.a %>', { a: 'a + b' })).toBe('a + b');
  const partials = { '/_p.eta': '\n\n<%= it.a %>' };
  expect(() => render("<%= it.partial('p') %>", { a: 'a + b' }, '/out.ts', partials)).toThrow(
    failure('template-print', 3),
  );
});

test('a line of statements leaves no trace, and a value is indented like its line', () => {
  const template = "{\r\n  <% if (true) { %>\r\n  <%= it.partial('p') %>\r\n  <% } %>\r\n}\\n";
  expect(render(template, {}, '/out.ts', { '/_p.eta': 'a,\n\nb,\n' })).toBe(
    '{\n  a,\n\n  b,\n}\\n',
  );
});

test('a fault in a template is placed at its line', () => {
  expect(() => render('a\n<%= it.a.b %>')).toThrow(failure('template-failed', 2));
  expect(() => render('a\nb\n<% const = 1 %>')).toThrow(failure('template-syntax', 3));
  expect(() => render("<%= it.partial('none') %>")).toThrow(failure('missing-template', 1));
});

test('any text comes back from its quoted form, stays in its comment, and forges no reference', () => {
  const pieces = [...'\'"`\\${}*/\n\r\u2028\0\x01\x02\x03\uD800a', '__proto__', '😀'];
  const run = (expression) => new Function(`return (${expression});`)();
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }), (text) => {
      expect(run(literal(text))).toBe(text);
      expect(run(`\`${templateText(text)}\``)).toBe(text);
      expect(Object.keys(run(`{ ${key(text)}: 1 }`))).toEqual([text]);
      expect(run(`${docComment(text)}${lineComment(text)}\n1`)).toBe(1);
      const all = [literal, templateText, key, docComment, lineComment].map((quote) => quote(text));
      expect(splitAtMarkers(all.join())).toHaveLength(1);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a `//` comment in a tag may hold quotes, and a string may hold slashes', () => {
  const text =
    "<%\n// A model's name.\nconst a = 'x://y'; // 5\" tall, and `\n%>\n<%= a + '//' %> it's";
  expect(render(text, {}, '/out.txt')).toBe("x://y// it's");
  expect(render("<%= `\n// it's\n` %>", {}, '/out.txt')).toBe("\n// it's\n");
});
