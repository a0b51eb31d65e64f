/** The releases of Drizzle that are tested, each with the folder under which a project finds it. */
export const VERSIONS = [
  { version: '0.45', home: 'test', isV1: false },
  { version: '1.0', home: 'test/drizzle-v1', isV1: true },
];
