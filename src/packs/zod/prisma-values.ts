/** The values that schemas need from Prisma. */

import {
  type Code,
  code,
  type FieldContext,
  globalName,
  imported,
  type PlanInput,
  type Project,
  warning,
} from '../../pack-api/index.js';
import { isClientBefore } from '../shared/client-version.js';
import type { ZodOptions } from './options.js';

export interface PrismaValues {
  /** Whether these values come from the user's own client. Otherwise they are copies from Prisma's runtime for browsers. */
  readonly isClientsOwn: boolean;
  readonly Decimal: Code;
  readonly DbNull: Code;
  readonly JsonNull: Code;
  readonly AnyNull: Code;
  /** The class of the client's `Bytes`. */
  readonly Bytes: Code;
}

/** It runs in a browser, and a bundler drops it if no schema in the bundle uses it. */
const BROWSER_RUNTIME = '@prisma/client/runtime/index-browser';

/** Before 7.5, Prisma Client recognizes only its own copy of `DbNull`, and stores any other copy as `{}`. */
export function prismaValues(
  project: Project,
  clientModule: string,
  { scalars }: ZodOptions,
): PrismaValues {
  // A `prisma-client-js` client has its own copies of these values, and `instanceof` and `===` need exactly those. That client
  // also loads in a browser.
  const isOwn = scalars === 'client' && !/\.[cm]?ts$/.test(clientModule);
  const isClientsOwn = (): boolean => isOwn || isClientBefore(project, 7, 5);
  const from = (name: string): Code =>
    isClientsOwn()
      ? code`${imported('Prisma', { from: clientModule })}.${name}`
      : imported(name, { from: BROWSER_RUNTIME });
  // With getters, the client's version is read only when a value is used.
  return {
    get isClientsOwn() {
      return isClientsOwn();
    },
    get Decimal() {
      return from('Decimal');
    },
    get DbNull() {
      return from('DbNull');
    },
    get JsonNull() {
      return from('JsonNull');
    },
    get AnyNull() {
      return from('AnyNull');
    },
    get Bytes() {
      return globalName(isClientBefore(project, 6) ? 'Buffer' : 'Uint8Array');
    },
  };
}

/** From Prisma 7 on, `prismaClientPath` names the folder of a client that has an `output`. */
export function clientModuleOf({ prismaClientPath }: ZodOptions, project: Project): string {
  if (prismaClientPath === undefined) return project.clientModule;
  const isFolder = !isClientBefore(project, 7) && project.clientModule !== '@prisma/client';
  return isFolder ? `${prismaClientPath}/client` : prismaClientPath;
}

export function isNullableJson({ type, isRequired }: FieldContext): boolean {
  return !isRequired && type.kind === 'scalar' && type.name === 'Json';
}

/** A browser package may have Zod without Prisma Client. If Zod is not installed either, there is no warning. */
export function warnOfMissingClient({ schema, project, report }: PlanInput<unknown>): void {
  if (project.installedVersion('@prisma/client') || !project.installedVersion('zod')) return;
  const needsClient = (field: FieldContext): boolean =>
    field.column?.values.prisma === 'decimal' ||
    (isNullableJson(field) && schema.provider !== 'mongodb');
  const field = schema.models.flatMap(({ fields }) => fields).find(needsClient);
  if (!field) return;
  const message = `The json shape imports \`@prisma/client\` for \`${field.name}\`, but that package cannot be imported from the output folder.`;
  const fix =
    'Install it in the package that contains the output folder. The imported part also runs in a browser.';
  report(warning('zod-no-client', field.at, message, fix));
}
