/** Reads a whole TypeScript or JavaScript file that a user's template wrote. */
import type * as Babel from '@babel/parser';
import type { Import } from '../code/import-lines.js';
import { loadBabel, tooDeepAt } from './typescript.js';

export interface ModuleOutline {
  /** All names that the top level declares or imports. */
  readonly names: ReadonlySet<string>;
  /** `variables` has the names that are variables or imports. `exported` has the exported variables. */
  readonly variables: ReadonlySet<string>;
  readonly exported: ReadonlySet<string>;
  readonly imports: readonly Import[];
  /** The offset after the imports and directives at the start of the file. */
  readonly bodyStart: number;
}

export interface ModuleFault {
  readonly offset: number;
  readonly reason: string;
}

type Program = ReturnType<typeof Babel.parse>['program'];
export type Statement = Program['body'][number];

/** The properties of a declaration or a pattern that contain names. */
interface Binding {
  readonly type: string;
  readonly name?: string;
  readonly id?: Binding | null;
  readonly declaration?: Binding | null;
  readonly declarations?: readonly Binding[];
  readonly properties?: readonly Binding[];
  readonly elements?: readonly (Binding | null)[];
  readonly value?: Binding;
  readonly left?: Binding;
  readonly argument?: Binding;
}

/** TypeScript accepts both kinds of decorators, but Babel accepts only one kind at a time. */
const ALLOWED: readonly string[] = ['UnsupportedParameterDecorator'];

/** Returns null if the text is nested too deeply to parse quickly. */
export function readModule(text: string, path: string): ModuleOutline | ModuleFault | null {
  if (tooDeepAt(text) !== null) return null;
  try {
    const { program, errors } = loadBabel().parse(text, optionsFor(path));
    const fault = errors?.find(({ reasonCode }) => !ALLOWED.includes(reasonCode));
    return fault ? faultOf(fault) : outlineOf(program);
  } catch (thrown) {
    if (thrown instanceof RangeError) return null;
    if (thrown instanceof SyntaxError) return faultOf(thrown);
    throw thrown;
  }
}

/** Returns the top-level statements, ignoring errors that the parser can recover from. Null if the module cannot be parsed. */
export function statementsOf(text: string, path: string): readonly Statement[] | null {
  if (tooDeepAt(text) !== null) return null;
  try {
    return loadBabel().parse(text, optionsFor(path)).program.body;
  } catch (thrown) {
    if (thrown instanceof RangeError || thrown instanceof SyntaxError) return null;
    throw thrown;
  }
}

export function declaredNames(statement: Statement): string[] {
  return namesOf(statement as Binding);
}

function optionsFor(path: string): Babel.ParserOptions {
  const plugins: Babel.ParserPlugin[] = [
    'decorators',
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
    'deferredImportEvaluation',
  ];
  if (/tsx?$/.test(path)) plugins.push(['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }]);
  if (!path.endsWith('ts')) plugins.push('jsx');
  return {
    sourceType: path.endsWith('.cjs')
      ? 'commonjs'
      : path.endsWith('.js')
        ? 'unambiguous'
        : 'module',
    errorRecovery: true,
    attachComment: false,
    // Imports are added later.
    allowUndeclaredExports: true,
    plugins,
  };
}

function faultOf(thrown: unknown): ModuleFault {
  const { pos, message } = thrown as SyntaxError & { pos: number };
  return { offset: pos, reason: message.replace(/\.? \(\d+:\d+\)$/, '') };
}

function outlineOf({ body, directives, interpreter }: Program): ModuleOutline {
  const imports = body.flatMap(importsOf);
  const declared = (statements: readonly Statement[]): string[] =>
    statements.flatMap((statement) =>
      statement.type.endsWith('Declaration') || statement.type === 'TSDeclareFunction'
        ? declaredNames(statement)
        : [],
    );
  const exports = body.flatMap(
    (item) => (item.type === 'ExportNamedDeclaration' && item.declaration) || [],
  );
  const isVariable = ({ type }: Statement): boolean => type === 'VariableDeclaration';
  const first = body.findIndex(({ type }) => type !== 'ImportDeclaration');
  const opening = [interpreter, ...directives, ...(first < 0 ? body : body.slice(0, first))];
  return {
    names: new Set([...declared(body), ...imports.map(({ alias }) => alias)]),
    variables: new Set([
      ...declared([...body, ...exports].filter(isVariable)),
      ...imports.map(({ alias }) => alias),
    ]),
    exported: new Set(declared(exports.filter(isVariable))),
    imports,
    bodyStart: opening.at(-1)?.end ?? 0,
  };
}

function importsOf(statement: Statement): Import[] {
  if (statement.type !== 'ImportDeclaration') return [];
  return statement.specifiers.map((item) => {
    const isNamed = item.type === 'ImportSpecifier';
    const whole = item.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    return {
      specifier: statement.source.value,
      name: !isNamed ? whole : 'name' in item.imported ? item.imported.name : item.imported.value,
      alias: item.local.name,
      isType: statement.importKind === 'type' || (isNamed && item.importKind === 'type'),
    };
  });
}

function namesOf(node: Binding | null | undefined): string[] {
  if (!node || node.type === 'StringLiteral') return [];
  if (node.type === 'Identifier') return [node.name as string];
  const { id, declaration, declarations = [], value, left, argument } = node;
  const parts = node.type.endsWith('Pattern') ? (node.properties ?? node.elements ?? [left]) : [];
  // `export default x` uses a name, and declares none.
  const inner = declaration?.id || declaration?.declarations ? declaration : null;
  return [id, inner, value, argument, ...declarations, ...parts].flatMap(namesOf);
}
