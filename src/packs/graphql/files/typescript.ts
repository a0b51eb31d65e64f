/** Runs the project's own TypeScript on texts in memory. It checks no type and reads no file. */
import type { OutputFile } from '../../../pack-api/index.js';

export type CompilerOptions = Record<string, unknown>;

/** The part of TypeScript's API that is used. */
export interface Compiler {
  readonly sys: { fileExists(path: string): boolean; readFile(path: string): string | undefined };
  readonly ModuleKind: Readonly<Record<'CommonJS' | 'ES2015' | 'ESNext' | 'Preserve', number>>;
  readonly ScriptTarget: Readonly<Record<'ES2022', number>>;
  /** Added in TypeScript 5.5, together with `noCheck`. */
  readonly transpileDeclaration?: unknown;
  findConfigFile(
    folder: string,
    exists: (path: string) => boolean,
    name: string,
  ): string | undefined;
  getParsedCommandLineOfConfigFile(
    path: string,
    options: object,
    host: object,
  ): { options: CompilerOptions } | undefined;
  createSourceFile(path: string, text: string, version: unknown): object;
  createProgram(
    paths: readonly string[],
    options: CompilerOptions,
    host: object,
  ): {
    emit(): { diagnostics: readonly object[] };
  };
  formatDiagnostic(diagnostic: object, host: object): string;
}

/** Creating a program costs more than compiling a file, but a large program keeps all its syntax trees in memory. */
const FILES_PER_PROGRAM = 250;
const EACH_FILE_ALONE = {
  isolatedModules: true,
  noResolve: true,
  noLib: true,
  noCheck: true,
  types: [],
};

/** Returns the `.js` and `.d.ts` of each file, and the errors that stopped the compiler from writing a file. */
export function transpile(
  ts: Compiler,
  sources: readonly OutputFile[],
  options: CompilerOptions,
): { files: OutputFile[]; faults: string[] } {
  const texts = new Map(sources.map(({ path, text }) => [path, text]));
  const files: OutputFile[] = [];
  const host = {
    getSourceFile: (path: string, version: unknown) =>
      ts.createSourceFile(path, texts.get(path) ?? '', version),
    writeFile: (path: string, text: string) => files.push({ path, text }),
    fileExists: () => false,
    readFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '',
    getCanonicalFileName: (path: string) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  const faults: string[] = [];
  for (const paths = [...texts.keys()]; paths.length > 0; ) {
    const batch = paths.splice(0, FILES_PER_PROGRAM);
    const program = ts.createProgram(
      batch,
      { ...options, ...EACH_FILE_ALONE, declaration: true },
      host,
    );
    for (const fault of program.emit().diagnostics)
      faults.push(ts.formatDiagnostic(fault, host).trim());
  }
  return { files, faults };
}
