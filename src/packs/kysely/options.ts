import { posix } from 'node:path';
import * as z from 'zod';
import { error, type PlanInput, RESERVED_TYPE_NAMES, toIdentifier } from '../../pack-api/index.js';
import { sharedOptions } from '../shared/other-packs.js';
import { FIXED_EXPORTS } from './symbols.js';

/** A name without an extension is allowed only as the folder of `groupBySchema = "module"`. */
const fileName = z
  .string()
  .regex(/^[^\x00-\x1f]*[^\x00-\x1f/]$/, 'Use the name of a `.ts` file.')
  .transform((name) => posix.normalize(name));

const TYPESCRIPT_FILE = /[^/]\.(?:[cm]?ts|tsx)$/;

const typeName = z
  .string()
  .refine(
    (name) =>
      toIdentifier(name) === name && !RESERVED_TYPE_NAMES.has(name) && !FIXED_EXPORTS.has(name),
    'Use a valid type name, other than `Generated` and `Timestamp`.',
  );

const type = z
  .string()
  .regex(/^[^\x00-\x08\x0e-\x1f]*$/, 'Use a TypeScript type.')
  .optional();

export const OPTIONS = z.object({
  fileName: fileName.default('kysely.ts'),
  enumFileName: fileName.or(z.literal('')).optional(),
  driver: z.enum(['native', 'prisma']).default('native'),
  driverFile: z.boolean().default(true),
  clientDefaults: z.boolean().default(false),
  banner: z.string().default(''),

  dbTypeName: typeName.default('DB'),
  camelCase: z.boolean().default(false),
  exportWrappedTypes: z.boolean().default(false),

  scalars: z.enum(['exact', 'simple']).default('exact'),
  enumLists: z.enum(['array', 'text']).optional(),
  nullableLists: z.boolean().default(true),
  sqliteDates: z.enum(['iso8601', 'unixepoch-ms']).optional(),
  showIgnored: z.boolean().default(true),
  typedJsonWrites: z.boolean().default(false),
  readOnlyIds: z.boolean().default(false),
  stringTypeOverride: type,
  booleanTypeOverride: type,
  intTypeOverride: type,
  bigIntTypeOverride: type,
  floatTypeOverride: type,
  decimalTypeOverride: type,
  dateTimeTypeOverride: type,
  jsonTypeOverride: type,
  bytesTypeOverride: type,

  defaultSchema: z.string().default('public'),
  filterBySchema: z.array(z.string()).optional(),
  groupBySchema: z.union([z.boolean(), z.literal('module')]).default(false),
});

export type KyselyOptions = z.output<typeof OPTIONS>;

/** What `driver = "prisma"` implies. */
const THROUGH_PRISMA = { driverFile: false, scalars: 'exact', enumLists: 'text' } as const;

/** Completes the options with the values that other options, or the Drizzle pack, imply. */
export function settleOptions({
  options,
  project,
  report,
}: PlanInput<KyselyOptions>): KyselyOptions {
  const conflict = (name: keyof KyselyOptions, message: string, fix: string): void =>
    report(error('kysely-option-conflict', project.optionAt(name), message, fix));

  const isFolder = options.groupBySchema === 'module' && posix.extname(options.fileName) === '';
  const fileName = isFolder ? `${options.fileName}.ts` : options.fileName;
  const enumFileName = options.enumFileName === options.fileName ? undefined : options.enumFileName;
  for (const [option, name] of Object.entries({ fileName, enumFileName })) {
    if (!name || TYPESCRIPT_FILE.test(name)) continue;
    const message = `\`${name}\` is not the name of a TypeScript file.`;
    report(error('bad-option', project.optionAt(option), message, 'End it with `.ts`.'));
  }
  if (enumFileName && options.groupBySchema) {
    conflict(
      'enumFileName',
      'Enums cannot have a separate file, because `groupBySchema` puts each enum with its database schema.',
      'Remove `enumFileName` or `groupBySchema`.',
    );
  }

  const ofDrizzle = sharedOptions(project, 'drizzle')?.sqliteDates;
  const sqliteDates = options.sqliteDates ?? ofDrizzle;
  if (ofDrizzle && ofDrizzle !== sqliteDates) {
    conflict(
      'sqliteDates',
      `The packs disagree on how dates are stored: Kysely uses "${sqliteDates}", and Drizzle uses "${ofDrizzle}".`,
      'Set only `drizzle_sqliteDates`, which both packs use.',
    );
  }
  const settled = { ...options, fileName, enumFileName, sqliteDates };
  if (options.driver === 'native')
    return { ...settled, enumLists: options.enumLists ?? (options.driverFile ? 'array' : 'text') };

  // A conflicting value from a preset is overridden. A conflicting value from the user is an error.
  for (const [name, value] of Object.entries(THROUGH_PRISMA)) {
    const option = name as keyof typeof THROUGH_PRISMA;
    if (!project.isSet(option) || options[option] === value) continue;
    conflict(
      option,
      `\`${option} = ${JSON.stringify(options[option])}\` cannot be used with \`driver = "prisma"\`.`,
      `Remove \`${option}\`.`,
    );
  }
  return { ...settled, ...THROUGH_PRISMA };
}
