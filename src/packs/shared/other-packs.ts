import type { Project, Scalar } from '../../pack-api/index.js';

/** The options of built-in packs that other packs read. In packs/index.ts, the compiler checks each pack against this type. */
export interface SharedOptions {
  readonly drizzle: {
    readonly fileName?: string | undefined;
    readonly version?: string | undefined;
    readonly exportRelations: boolean;
    readonly modelPostfix: string;
    readonly hiddenColumns: boolean;
    readonly builders: 'drizzle' | 'metamorph';
    readonly bigint: 'bigint' | 'number';
    readonly dates: 'date' | 'string';
    readonly sqliteDates: 'iso8601' | 'unixepoch-ms';
  };
  readonly kysely: {
    readonly fileName: string;
    readonly enumFileName?: string | undefined;
    readonly sqliteDates?: 'iso8601' | 'unixepoch-ms' | undefined;
    readonly dbTypeName: string;
    readonly camelCase: boolean;
    readonly clientDefaults: boolean;
    readonly driver: 'native' | 'prisma';
    readonly driverFile: boolean;
    readonly scalars: 'exact' | 'simple';
    readonly enumLists?: 'array' | 'text' | undefined;
    readonly nullableLists: boolean;
    readonly showIgnored: boolean;
    readonly readOnlyIds: boolean;
    readonly defaultSchema: string;
    readonly filterBySchema?: readonly string[] | undefined;
  } & { readonly [Name in Scalar as `${Uncapitalize<Name>}TypeOverride`]?: string | undefined };
  readonly zod: { readonly fileName: string };
  readonly types: { readonly fileName?: string | undefined };
  readonly enums: { readonly fileName: string };
}

/** Null if that pack is not on. */
export function sharedOptions<Name extends keyof SharedOptions>(
  project: Pick<Project, 'optionsOf'>,
  pack: Name,
): SharedOptions[Name] | null {
  return project.optionsOf(pack) as SharedOptions[Name] | null;
}

/** Whether the block also runs this built-in pack. */
export function isPackOn(project: Pick<Project, 'optionsOf'>, pack: string): boolean {
  return project.optionsOf(pack) !== null;
}
