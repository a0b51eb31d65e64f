/** `emitCompiled`: each file as `.js` and `.d.ts`, with the settings of the project. */
import { dirname, join, posix } from 'node:path';
import { error, type OutputFile, type PlanInput } from '../../../pack-api/index.js';
import { type Compiler, transpile } from './typescript.js';

const RELATIVE_IMPORT = /(?<=^(?:import|export|\}) .*?from ')\.[^']*(?=';$)/gm;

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
  if (!ts?.transpileDeclaration) {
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
    const fix =
      'Correct the path. It is relative to the folder of this file, or to any parent folder.';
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
  const compiled = transpile(ts, isEsm ? withExtensions(files) : files, compilerOptions);
  for (const fault of compiled.faults) {
    const fix = `Correct your template or decorator, or set \`${option} = false\`.`;
    report(error('graphql-no-compiler', at, `TypeScript cannot compile ${fault}`, fix));
  }
  return compiled.files;
}

/** Node needs the file extension to find an ES module. */
function withExtensions(files: readonly OutputFile[]): OutputFile[] {
  const paths = new Set(files.map(({ path }) => path));
  return files.map(({ path, text }) => ({
    path,
    text: text.replace(RELATIVE_IMPORT, (target) =>
      paths.has(`${posix.join(posix.dirname(path), target)}.ts`) ? `${target}.js` : target,
    ),
  }));
}

/**
 * Whether to compile to ES modules. It follows Node's rule for a `.js` file in the folder, unless the project compiles to ES
 * modules for a bundler.
 */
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
