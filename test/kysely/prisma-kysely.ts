// Runs the real prisma-kysely, and compares what it exports with what we do.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../support/places.js';
import { datamodelOf, providerOf } from '../support/prisma-engine.js';

const ts = createRequire(join(ROOT, 'test/older/package.json'))('typescript');

/** One process for all jobs, spoken to as the Prisma CLI would. A job has schema `files`, a `config` and an `output`. */
export async function runPrismaKysely(jobs) {
  const bin = join(ROOT, 'node_modules/prisma-kysely/dist/bin.js');
  const child = spawn(process.execPath, [bin], { stdio: ['pipe', 'inherit', 'pipe'] });
  const replies = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  try {
    for (const [id, { files, config, output }] of jobs.entries()) {
      const datamodel = files.map(([, text]) => text).join('\n');
      const schemas = JSON.parse(/^\s*schemas\s*=\s*(\[.*\])/m.exec(datamodel)?.[1] ?? '[]');
      const params = {
        version: '7.0.0',
        generator: { config, output: { value: output } },
        datasources: [{ provider: providerOf(files), schemas }],
        dmmf: { datamodel: datamodelOf(files) },
        datamodel,
      };
      child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', id, method: 'generate', params })}\n`);
      const { value } = await replies.next();
      if (JSON.parse(value).error) throw new Error(`prisma-kysely failed on ${output}: ${value}`);
    }
  } finally {
    child.kill();
  }
}

/** Gives a function that lists, by dotted path, what one module exports and another lacks or types otherwise. What only the other exports has a `+`. */
export function comparer(paths) {
  const program = ts.createProgram(paths, {
    strict: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2022.d.ts'],
    types: ['node'],
  });
  const checker = program.getTypeChecker();
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const byName = (symbols) => new Map(symbols.map((symbol) => [symbol.name, symbol]));
  const isSame = (a, b) =>
    checker.isTypeAssignableTo(a, b) &&
    checker.isTypeAssignableTo(b, a) &&
    !((a.flags ^ b.flags) & ts.TypeFlags.Any);

  function compareTypes(theirs, ours, path) {
    const [a, b] = [theirs, ours].map((type) => byName(type.isUnion() ? [] : type.getProperties()));
    const differing = [...new Set([...a.keys(), ...b.keys()])].filter(
      (name) =>
        !a.has(name) ||
        !b.has(name) ||
        // The entries of DB are compared by name, since each table is compared by itself.
        (path === 'DB'
          ? aliasOf(a.get(name)) !== aliasOf(b.get(name))
          : !isSame(typeOf(a.get(name)), typeOf(b.get(name)))),
    );
    if (differing.length > 0) return differing.map((name) => `${path}.${name}`);
    return path === 'DB' || isSame(theirs, ours) ? [] : [path];
  }
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const aliasOf = (symbol) => typeOf(symbol).aliasSymbol?.name;

  function compareModules(theirs, ours, prefix) {
    const own = byName(checker.getExportsOfModule(ours));
    const old = byName(checker.getExportsOfModule(theirs));
    const added = [...own.keys()]
      .filter((name) => !old.has(name))
      .map((name) => `+${prefix}${name}`);
    const changed = [...old.values()].flatMap((symbol) => {
      const path = prefix + symbol.name;
      if (!own.has(symbol.name)) return path;
      const [a, b] = [symbol, own.get(symbol.name)].map(resolved);
      if (a.flags !== b.flags) return path;
      if (a.flags & ts.SymbolFlags.Module) return compareModules(a, b, `${path}.`);
      // Two generic types are never the same, but the columns that use them are compared.
      if (path === 'Generated') return [];
      return [
        ...compareTypes(
          checker.getDeclaredTypeOfSymbol(a),
          checker.getDeclaredTypeOfSymbol(b),
          path,
        ),
        ...(a.flags & ts.SymbolFlags.Variable ? compareTypes(typeOf(a), typeOf(b), path) : []),
      ];
    });
    return [...changed, ...added];
  }
  const moduleAt = (path) => checker.getSymbolAtLocation(program.getSourceFile(path));
  return (theirs, ours) => compareModules(moduleAt(theirs), moduleAt(ours), '');
}
