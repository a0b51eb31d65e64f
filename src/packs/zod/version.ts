/** The version of Zod that the output is for, and the options that cannot work with it or with the database. */
import { error, type PlanInput } from '../../pack-api/index.js';
import type { Shape, ZodOptions } from './options.js';

export type Major = 3 | 4;

interface ZodVersion {
  readonly major: Major;
  /** Whether this minor version of Zod 4 or a later one is installed. */
  isAtLeast4(minor: number): boolean;
  /** Whether an earlier version is installed or set in the options. If no version is installed or set, both methods return false. */
  isBefore4(minor: number): boolean;
}

const UNSERVED: Readonly<Partial<Record<Shape, { pack: string; providers: readonly string[] }>>> = {
  drizzle: { pack: 'Drizzle', providers: ['mongodb', 'sqlserver'] },
  kysely: { pack: 'Kysely', providers: ['mongodb'] },
};

export function zodVersion({ options, project }: PlanInput<ZodOptions>): ZodVersion {
  const [installed, minor = 0] = project.installedVersion('zod')?.split('.').map(Number) ?? [];
  const major = Number(options.version ?? installed ?? 4) < 4 ? 3 : 4;
  const isAtLeast4 = (wanted: number): boolean =>
    major === 4 && (installed === 4 ? minor >= wanted : (installed ?? 0) > 4);
  return {
    major,
    isAtLeast4,
    isBefore4: (wanted) => major === 3 || (installed === 4 && !isAtLeast4(wanted)),
  };
}

/** False if there is an error. */
export function checkOptions(input: PlanInput<ZodOptions>): boolean {
  const { schema, options, project, report } = input;
  const { isBefore4 } = zodVersion(input);
  const shapes = [options.shape].flat();
  let isSound = true;
  const refuse = (code: string, option: keyof ZodOptions, message: string, fix: string): void => {
    report(error(code, project.optionAt(option), message, fix));
    isSound = false;
  };
  for (const shape of shapes) {
    const { pack, providers } = UNSERVED[shape] ?? {};
    if (!providers?.includes(schema.provider)) continue;
    const message = `The ${pack} shape is not available, because the ${pack} pack does not support \`${schema.provider}\`.`;
    const fix = shapes.length > 1 ? `Remove "${shape}" from the list.` : 'Remove `zod_shape`.';
    refuse('zod-shape', 'shape', message, fix);
  }
  for (const [option, usual] of [
    ['layout', 'standard'],
    ['scalars', 'columns'],
  ] as const) {
    if (options[option] === usual || shapes.every((shape) => shape === 'prisma')) continue;
    const message = `\`zod_${option} = "${options[option]}"\` is only for the Prisma shape.`;
    refuse(
      'zod-shape',
      'shape',
      message,
      'Generate the other shapes in a separate generator block.',
    );
    break;
  }
  if (shapes.includes('json') && isBefore4(1)) {
    const message = 'The `json` shape needs Zod 4.1 or later, which has codecs.';
    refuse('zod-version', 'shape', message, 'Upgrade Zod, or choose another shape.');
  }
  if (options.exactOptional && isBefore4(3)) {
    const message = '`zod_exactOptional` needs Zod 4.3 or later.';
    refuse('zod-version', 'exactOptional', message, 'Upgrade Zod, or remove the option.');
  }
  return isSound;
}
