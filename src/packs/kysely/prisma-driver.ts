/** The types that Kysely returns and accepts through prisma-extension-kysely, which sends raw queries through Prisma Client. */
import {
  code,
  error,
  globalName,
  imported,
  type PlanInput,
  type Project,
} from '../../pack-api/index.js';
import { isClientBefore } from '../shared/client-version.js';
import type { KyselyDialect } from './dialects.js';
import * as t from './driver-types.js';
import { simpleType, unionOf } from './type-text.js';
import { aliased, parsed, plain } from './value-type.js';

const BYTES = simpleType(globalName('Uint8Array'));

export function throughPrisma(dialect: KyselyDialect, { clientModule }: Project): KyselyDialect {
  const Prisma = imported('Prisma', { from: clientModule, as: 'type' });
  const decimal = simpleType(code`${Prisma}.Decimal`, 'Prisma.Decimal');
  return {
    ...dialect,
    driver: null,
    exact: {
      string: t.string,
      enumLabel: t.string,
      number: t.number,
      boolean: t.boolean,
      flag: t.tinyBool,
      bigint: parsed(plain(simpleType(code`bigint`))),
      decimal: aliased(
        'Numeric',
        "A decimal, which is read as Prisma's `Decimal`.",
        decimal,
        unionOf(decimal, t.string.select),
      ),
      // Prisma passes a string on unchanged, so only a `Date` is stored in Prisma's format.
      date: t.date,
      bytes: parsed(plain(BYTES)),
      'bytes Boolean': aliased(
        'BitBool',
        'A boolean in a `BIT(1)` column, which is read as one byte.',
        BYTES,
        t.tinyBool.write,
      ),
      json: t.json,
    },
  };
}

/** The values are known only for the adapters of Prisma 7 that the tests run. */
export function checkPrismaDriver({ schema, project, report }: PlanInput<unknown>): void {
  const at = project.optionAt('driver');
  const fix = 'Remove the option, and set the types with the `…TypeOverride` options.';
  if (schema.provider === 'sqlserver') {
    const message = '`kysely_driver = "prisma"` is not supported on SQL Server.';
    report(error('kysely-provider', at, message, fix));
  } else if (isClientBefore(project, 7)) {
    const message = `\`kysely_driver = "prisma"\` describes the raw queries of Prisma 7, but \`@prisma/client\` has version ${project.installedVersion('@prisma/client')}.`;
    report(error('old-client', at, message, fix));
  }
}
