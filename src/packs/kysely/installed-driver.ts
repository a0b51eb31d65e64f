/** Checks whether the project has the driver that `kysely-driver.ts` imports. */
import { type FieldContext, type Scalar, warning } from '../../pack-api/index.js';
import { isPackOn } from '../shared/other-packs.js';
import type { KyselyContext } from './context.js';
import { isShown, type Selection } from './selection.js';

type Driver = 'pg' | 'mysql2';

/** The scalars whose values differ between the drivers of a database. */
const VARYING: Readonly<Record<Driver, Partial<Record<Scalar, string>>>> = {
  pg: {
    DateTime: "dates (as text, or in the process's time zone)",
    BigInt: '`BigInt` (as a `number` or a `bigint`)',
    Bytes: '`Bytes` (as a `Uint8Array`)',
    Json: '`Json` (text that you write may be encoded again)',
  },
  mysql2: {
    DateTime: "dates (as text, or in the process's time zone)",
    BigInt: '`BigInt` (as a `number` or a `bigint`)',
    Bytes: '`Bytes` (as a `Uint8Array`)',
    Json: '`Json` (as text)',
    Boolean: '`Boolean` (as a `boolean`)',
  },
};

/** False if the file would break the project's build. Missing packages cause a warning. */
export function fitsProject(driver: Driver, selection: Selection, context: KyselyContext): boolean {
  const { project, report } = context;
  if (project.isSet('driverFile')) return true;
  const has = (name: string): boolean => project.installedVersion(name) !== null;
  // The `connect` pack imports the driver file for `pg`, needs no driver file for MySQL, and has its own warning.
  if (isPackOn(project, 'connect')) return driver === 'pg' || has(driver);
  const missing = (driver === 'pg' ? ['pg', '@types/pg'] : [driver]).filter((name) => !has(name));
  if (missing.length === 0) return true;

  // If Kysely is missing too, the packages are not installed yet, or are not in node_modules.
  const usesAnother = !has(driver) && has('kysely');
  const names = missing.map((name) => `\`${name}\``).join(' and ');
  const message = usesAnother
    ? `\`${driver}\` is not installed, so \`kysely-driver.ts\` is not written.${differences(driver, selection, context)}`
    : `\`kysely-driver.ts\` compiles only with ${names}, which cannot be found.`;
  const fix = usesAnother
    ? `Install ${names}. Or set \`kysely_driverFile = false\`, and set the types that your driver returns with the \`…TypeOverride\` options.`
    : `Install ${names}, or set \`kysely_driverFile\` to say whether you want the file.`;
  report(warning('kysely-no-driver', project.optionAt('driverFile'), message, fix));
  return !usesAnother;
}

function differences(driver: Driver, { tables }: Selection, context: KyselyContext): string {
  const kindsOf = ({ type, isList }: FieldContext): (string | undefined)[] => [
    type.kind === 'scalar' ? VARYING[driver][type.name] : undefined,
    isList ? 'lists (as one string, or with rounded decimals)' : undefined,
  ];
  const columns = tables.flatMap(({ fields }) => fields.filter((field) => isShown(field, context)));
  const kinds = [...new Set(columns.flatMap(kindsOf))].filter((kind) => kind !== undefined);
  return kinds.length > 0
    ? ` The types describe \`${driver}\`, and another driver may differ in ${new Intl.ListFormat('en').format(kinds)}.`
    : '';
}
