// MongoDB and SQL Server have no test server, so their limits are held against the documented ones.

import { describe, expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { typecheckAll } from '../support/project.js';
import { accepted, generated, passes, ZODS } from './support.js';

const cases = caseFiles('zod');

describe.for(ZODS)('Zod $major', ({ home }) => {
  test.for(['', 'zod_splitFiles = true'])(
    'composite types, recursive ones too %j',
    async (options) => {
      const { zod, project } = await generated(cases['mongodb.prisma'], {
        provider: 'mongodb',
        home,
        options,
      });
      const shop = { address: { city: 'Oslo' }, stock: 1 };
      const menu = (name) => [
        { title: 'a', sections: [{ title: 'b', special: { name, sides: [{ title: 'c' }] } }] },
      ];
      expect(zod.ShopCreateSchema.parse({ ...shop, menu: menu('soup') })).toStrictEqual({
        ...shop,
        menu: menu('soup'),
      });
      const faults = [
        { menu: menu(1) },
        { address: { city: 'O' } },
        { id: 'no-object-id' },
        { stock: 2 ** 31 },
      ];
      expect(faults.filter((fault) => passes(zod.ShopCreateSchema, { ...shop, ...fault }))).toEqual(
        [],
      );
      expect(passes(zod.ShopCreateSchema, { ...shop, opened: new Date(1), visits: 2 ** 31 })).toBe(
        true,
      );
      expect(passes(zod.AddressSchema, { city: 'Oslo' })).toBe(false);
      expect(passes(zod.ShopUpdateSchema, { address: { floor: 1 } })).toBe(false);
      expect(zod.ShopUpdateSchema.shape).not.toHaveProperty('id');
      expect(await typecheckAll([project], { declaration: true })).toBe('');
    },
  );

  test('SQL Server', async () => {
    const { InvoiceCreateSchema: schema } = (
      await generated(cases['sqlserver.prisma'], { provider: 'sqlserver', home })
    ).zod;
    expect(schema.shape).not.toHaveProperty('id');
    for (const [field, good, bad] of [
      ['note', ['ab', '😀'], ['abc', '😀a']],
      ['body', ['a'.repeat(5000)], [1]],
      ['code', ['ab'], ['a']],
      ['guid', ['11111111-1111-1111-1111-111111111111'], ['1']],
      ['copies', [0, 255], [-1, 256]],
      ['fee', [214748.3647], [214748.3648, 0.00001]],
      ['total', ['9'.repeat(16)], ['9'.repeat(17)]],
      ['sent', [new Date(7)], [new Date(5), new Date('1752-01-01')]],
      ['due', [new Date(60_000)], [new Date(1000), new Date('2080-01-01')]],
      ['scan', [new Uint8Array(2)], [new Uint8Array(3)]],
    ])
      expect(accepted(schema, field, [...good, ...bad])).toEqual(good);
  });
});
