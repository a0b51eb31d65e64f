/** The two values that the json shape needs from Prisma. */
import {
  type Code,
  code,
  type FieldContext,
  imported,
  type PlanInput,
  type Project,
  warning,
} from '../../pack-api/index.js';

export interface PrismaValues {
  readonly Decimal: Code;
  readonly DbNull: Code;
}

/** It runs in a browser, and a bundler drops it if no schema in the bundle uses it. */
const BROWSER_RUNTIME = '@prisma/client/runtime/index-browser';

/** Before 7.5, Prisma Client knows only its own copy of `DbNull`, and stores any other as `{}`. */
export function prismaValues(project: Project): PrismaValues {
  const from = (name: string): Code => {
    const version = project.installedVersion('@prisma/client') ?? '7.5';
    const [major = 0, minor = 0] = version.split('.').map(Number);
    return major > 7 || (major === 7 && minor >= 5)
      ? imported(name, { from: BROWSER_RUNTIME })
      : code`${imported('Prisma', { from: project.clientModule })}.${name}`;
  };
  // Only the json shape pays for reading the version.
  return {
    get Decimal() {
      return from('Decimal');
    },
    get DbNull() {
      return from('DbNull');
    },
  };
}

export function isNullableJson({ type, isRequired }: FieldContext): boolean {
  return !isRequired && type.kind === 'scalar' && type.name === 'Json';
}

/** A package for the browser may have Zod alone. Where nothing is installed yet, nothing is said. */
export function warnOfMissingClient({ schema, project, report }: PlanInput<unknown>): void {
  if (project.installedVersion('@prisma/client') || !project.installedVersion('zod')) return;
  const needsClient = (field: FieldContext): boolean =>
    field.column?.values.prisma === 'decimal' ||
    (isNullableJson(field) && schema.provider !== 'mongodb');
  const field = schema.models.flatMap(({ fields }) => fields).find(needsClient);
  if (!field) return;
  const message = `The json shape imports \`@prisma/client\` for \`${field.name}\`, and the output folder cannot reach that package.`;
  const fix =
    'Install it in the package that holds the output. The part that is used runs in a browser.';
  report(warning('zod-no-client', field.at, message, fix));
}
