// The checks of `@Emit` against Zod's own, on values near each edge.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import * as z from 'zod';
import { compile, nestProject } from '../dto/support.js';
import { schemaOf } from '../support/project.js';
import { runs } from '../support/runs.js';

const textOf = (parts, maxLength) => fc.string({ unit: fc.constantFrom(...parts), maxLength });
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
const oneOf = (text) => fc.constantFrom(...text.split('|'));
const digits = (maxLength) => textOf('009123', maxLength);
const uuids = fc.oneof(
  fc.uuid(),
  joined(
    oneOf('00000000|ffffffff|FFFFFFFF'),
    oneOf('-0000-0000-0000-|-ffff-ffff-ffff-|-FFFF-4FFF-8FFF-|-0000-9000-8000-'),
    oneOf('000000000000|ffffffffffff|FFFFFFFFFFFF|0'),
  ),
);

/** A decimal in units of 10 ** -30, for the exact answer. */
function scaled(text) {
  const [number, power = '0'] = text.split('e');
  const [whole, fraction = ''] = number.split('.');
  return BigInt(whole + fraction.padEnd(30 + Number(power), '0'));
}
const between = (min, max) =>
  z.string().refine((text) => scaled(text) >= scaled(min) && scaled(text) <= scaled(max));

/** By field: its type, its rules, the schema that says the same, and values. */
const FIELDS = {
  sized: [
    'String',
    'min(2) max(3)',
    z.string().min(2).max(3),
    textOf(['a', ' ', '😀', '\ufe0f', '\u0301', '\u200d', '\ud83d'], 5),
  ],
  coded: [
    'String',
    String.raw`pattern("^\p{Lu}./?$")`,
    z.string().regex(/^\p{Lu}.\/?$/u),
    textOf(['É', 'A', 'a', '😀', '/', '\n'], 3),
  ],
  email: [
    'String',
    'format("email")',
    z.email(),
    joined(
      textOf('aaZ0._\'+-é" ', 4),
      oneOf('@|@|@@'),
      textOf('aaa0-._', 3),
      oneOf('.com|.CO|.c|.c0|'),
    ),
  ],
  url: [
    'String',
    'format("url")',
    z.url(),
    joined(oneOf('http://|https:|a:|| ftp://|1:|\u00a0a:'), textOf('aa.:/ 1[é\n', 6)),
  ],
  uuid: ['String', 'format("uuid")', z.uuid(), uuids],
  price: [
    'Decimal',
    'min(-0.09) max(90.1)',
    between('-0.09', '90.1'),
    joined(
      oneOf('|-'),
      oneOf('0|9|90|090'),
      oneOf('.|.09|.1|.0'),
      digits(18),
      oneOf('0|0|0e1|0e-2'),
    ),
  ],
  steps: [
    'BigInt',
    'min(-5) max(9007199254740993)',
    between('-5', '9007199254740993'),
    joined(oneOf('|-'), oneOf('|900719925474099'), oneOf('0|2|3|4|5|6')),
  ],
};

const fields = Object.entries(FIELDS).map(
  ([name, [type, rules]]) => `/// ${rules.replace(/(^| )/g, '$1@Emit.')}\n${name} ${type}?`,
);
const model = `model Row {\nid Int @id @default(autoincrement())\n${fields.join('\n')}\n}`;
/** Nothing but the rules then judges a value, and no file needs Prisma Client. */
const OPTIONS = `packs = ["dto"]
  dto_classValidation = false
  dto_convertValues = false
  dto_serialization = false
  dto_decimalAsNumber = true`;
const project = nestProject({
  'schema.prisma': schemaOf('sqlite', model, OPTIONS),
  'validator.ts': "export { validateSync } from 'class-validator';",
});
const load = (name) => createRequire(project.path('package.json'))(`./dist/${name}.js`);

beforeAll(async () => {
  await project.emit();
  await compile(project);
});

test.for(Object.entries(FIELDS))('%s', ([name, [, , schema, values]]) => {
  const { CreateRowDto } = load('generated/dto/index');
  const seen = new Set();
  const agrees = (value) => {
    const dto = Object.assign(new CreateRowDto(), { [name]: value });
    const passes = load('validator').validateSync(dto).length === 0;
    seen.add(passes);
    return passes === schema.safeParse(value).success;
  };
  fc.assert(fc.property(values, agrees), { seed: 16, numRuns: runs(2000) });
  expect(seen.size).toBe(2);
});
