import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { camelCase, kebabCase, pascalCase } from 'change-case';
import { type Diagnostic, error } from '../../diagnostics/diagnostic.js';
import { SHIPPED_PACKS } from '../../packs/index.js';
import { namesIn, portablePath, statOf } from '../disk/paths.js';
import { diskEnvironment } from '../project/environment.js';
import { type Edit, editFiles } from './edit-files.js';
import { paint, showDiagnostics, type Terminal } from './terminal.js';

/** A working pack called `my-pack`, which is copied under another name. */
const SCAFFOLD = fileURLToPath(new URL('../../../scaffold', import.meta.url));

/** Starts a pack in a folder that is new or empty. The package has the folder's name. */
export function newPack(directory: string, terminal: Terminal): number {
  const { cwd, out } = terminal;
  const folder = resolve(cwd, directory);
  const shown = portablePath(cwd, folder);
  const packageName = basename(folder)
    .toLowerCase()
    .replace(/[^a-z\d._]+/g, '-')
    .replace(/^[-._]+|-$/g, '');
  const word = packageName
    .replace(/^prisma-emit-(?:pack-)?(?=.)/, '')
    .replace(/(?<!^my)-pack$/, '');
  const diagnostics: Diagnostic[] = [];

  if (statOf(folder)?.isFile() || namesIn(folder).some((name) => name !== '.git')) {
    diagnostics.push(
      error('cannot-scaffold', null, `\`${shown}\` is not empty.`, 'Choose a new or empty folder.'),
    );
  } else if (
    !/^[a-z]/.test(word) ||
    Object.hasOwn(SHIPPED_PACKS, packageName) ||
    packageName === 'prisma-emit'
  ) {
    const fix =
      'Name the folder like an npm package that starts with a letter, such as `prisma-emit-audit`.';
    diagnostics.push(
      error('cannot-scaffold', null, `A pack cannot be called \`${basename(folder)}\`.`, fix),
    );
  } else {
    const name = Object.hasOwn(SHIPPED_PACKS, word) ? packageName : word;
    editFiles(filesOf(folder, packageName, name), cwd, (diagnostic) =>
      diagnostics.push(diagnostic),
    );
  }
  showDiagnostics(diagnostics, diskEnvironment(cwd, {}), terminal);
  if (diagnostics.length > 0) return 1;
  out.write(
    `${paint(out, 'green', 'Created')} the pack ${packageName} in ${shown}. Run \`npm install && npm test\` there.\n`,
  );
  return 0;
}

function filesOf(folder: string, packageName: string, name: string): Edit[] {
  const { version } = createRequire(import.meta.url)('../../../package.json');
  const words: Readonly<Record<string, string>> = {
    'prisma-emit-my-pack': packageName,
    'my-pack': kebabCase(name),
    myPack: camelCase(name, { mergeAmbiguousCharacters: true }),
    MyPack: pascalCase(name, { mergeAmbiguousCharacters: true }),
    '0.0.0-own': version,
  };
  const pattern = new RegExp(Object.keys(words).join('|'), 'g');
  const copies = readdirSync(SCAFFOLD, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({
      // The scaffold has `_package.json`, because tools would treat a nested package.json as part of this package.
      path: join(folder, relative(SCAFFOLD, path).replace(/^_/, '')),
      text: readFileSync(path, 'utf8').replace(pattern, (found) => words[found] ?? found),
    }));
  // npm does not publish .gitignore files, so the scaffold cannot contain one.
  return [...copies, { path: join(folder, '.gitignore'), text: 'node_modules/\n' }];
}
