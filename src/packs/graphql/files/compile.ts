/** `emitCompiled`: each file as `.js` and `.d.ts`, by the project's own TypeScript. No type is checked, so it takes no compiler project. */
import { dirname, join, posix } from 'node:path';
import { error, type OutputFile, type PlanInput } from '../../../pack/api.js';

type CompilerOptions = Record<string, unknown>;

/** The part of TypeScript's API that is used here. */
interface Compiler {
  readonly sys: { fileExists(path: string): boolean; readFile(path: string): string | undefined };
  readonly ModuleKind: Readonly<Record<'CommonJS' | 'ES2015' | 'ESNext' | 'Preserve', number>>;
  readonly ScriptTarget: Readonly<Record<'ES2022', number>>;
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
  transpileModule: Transpile;
  transpileDeclaration?: Transpile;
}
type Transpile = (
  text: string,
  options: { fileName: string; compilerOptions: CompilerOptions },
) => { outputText: string };

export function isInNodeModules(folder: string): boolean {
  return /[\\/]node_modules(?:[\\/]|$)/.test(folder);
}

export async function compile(
  files: readonly OutputFile[],
  option: string,
  { options, project, report }: PlanInput<{ tsConfigFilePath?: string | undefined }>,
): Promise<OutputFile[]> {
  const at = project.optionAt(option);
  const loaded = await project.load('typescript', dirname(at.file));
  const ts = (loaded?.default ?? loaded) as Compiler | null;
  const declarations = ts?.transpileDeclaration;
  if (!ts || !declarations) {
    const message = `\`${option}\` needs the compiler API of TypeScript 5.5 to 6, which this project does not have.`;
    const fix = `Install such a version, or set \`${option} = false\` and compile the files with the rest of your code.`;
    report(error('graphql-no-compiler', at, message, fix));
    return [];
  }

  const { tsConfigFilePath: named } = options;
  const start = dirname(project.optionAt('tsConfigFilePath').file);
  const path =
    named && posix.isAbsolute(named)
      ? named
      : ts.findConfigFile(start, ts.sys.fileExists, named ?? 'tsconfig.json');
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  const theirs = path ? ts.getParsedCommandLineOfConfigFile(path, {}, host)?.options : undefined;
  if (named && !theirs) {
    const fix = 'Correct the path. It starts at the folder of this file, or at one above it.';
    report(
      error(
        'bad-option',
        project.optionAt('tsConfigFilePath'),
        `There is no file \`${named}\`.`,
        fix,
      ),
    );
    return [];
  }

  const isEsm = isModule(ts, project.outputFolder, theirs?.module);
  const compilerOptions = {
    target: theirs?.target ?? ts.ScriptTarget.ES2022,
    module: isEsm ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
    useDefineForClassFields: theirs?.useDefineForClassFields,
    importHelpers: theirs?.importHelpers,
    removeComments: theirs?.removeComments,
    emitDecoratorMetadata: theirs?.emitDecoratorMetadata ?? true,
    experimentalDecorators: true,
    esModuleInterop: true,
    strict: true,
    rewriteRelativeImportExtensions: true,
    newLine: 1,
  };
  const paths = new Set(files.map((file) => file.path));
  return files.flatMap(({ path: fileName, text: written }) => {
    // Node finds no ES module without its extension.
    const text = written.replace(
      /(?<=^(?:import|export|\}) .*?from ')\.[^']*(?=';$)/gm,
      (target) =>
        isEsm && paths.has(`${posix.join(posix.dirname(fileName), target)}.ts`)
          ? `${target}.js`
          : target,
    );
    const settings = { fileName, compilerOptions };
    return [
      { path: fileName.replace(/ts$/, 'js'), text: ts.transpileModule(text, settings).outputText },
      { path: fileName.replace(/\.\w+$/, '.d$&'), text: declarations(text, settings).outputText },
    ];
  });
}

/** As Node would take a `.js` file in the folder, unless the project compiles to ES modules for a bundler. */
function isModule({ sys, ModuleKind }: Compiler, folder: string, module: unknown): boolean {
  for (let at = folder; at !== dirname(at) && !at.endsWith('node_modules'); at = dirname(at)) {
    const manifest = sys.readFile(join(at, 'package.json'));
    if (manifest === undefined) continue;
    if (/"type"\s*:\s*"module"/.test(manifest)) return true;
    break;
  }
  if (isInNodeModules(folder) || typeof module !== 'number') return false;
  return (
    (module >= ModuleKind.ES2015 && module <= ModuleKind.ESNext) || module === ModuleKind.Preserve
  );
}
