// Loads compiled packs with each of their files first, and prints what fails.
// Usage: node --experimental-vm-modules load-first.mjs <esm|cjs> <most files per folder> <folder>...
// Every start needs the whole graph afresh, so decorators do nothing here; their arguments are still evaluated.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { compileFunction, SourceTextModule, SyntheticModule } from 'node:vm';

const [format, most, ...folders] = process.argv.slice(2);
const nothing = () => {};
// biome-ignore lint/complexity/useArrowFunction: a class may extend what it returns
const decorator = function () {};
decorator.getTargetValidationMetadatas = () => [];
const factory = (...args) => {
  // Only a class that is still loading is undefined with no options around it.
  if (args.includes(undefined) && !args.some((arg) => typeof arg === 'object'))
    throw new Error('A decorator is given undefined.');
  return decorator;
};
const library = new Proxy({}, { get: () => factory });
// Compilers evaluate `design:type` only if this is there.
Reflect.metadata = () => nothing;
Reflect.defineMetadata = nothing;

const remembered = (make) => {
  const known = new Map();
  return (key) => known.get(key) ?? known.set(key, make(key)).get(key);
};
const textOf = remembered((path) => readFileSync(path, 'utf8'));
const functionOf = remembered((path) => compileFunction(textOf(path), ['exports', 'require']));
const isOwn = (name) => name.startsWith('.') && !name.includes('/client/');

function loadCommonJs(path, loaded = new Map()) {
  if (!loaded.has(path)) {
    loaded.set(path, {});
    const require = (name) =>
      isOwn(name) ? loadCommonJs(resolve(dirname(path), name), loaded) : library;
    functionOf(path)(loaded.get(path), require);
  }
  return loaded.get(path);
}

/** Node 20 can crash when it collects a module of `vm`, so each is kept. */
const modules = [];
const kept = (module) => modules[modules.push(module) - 1];

async function loadModule(first) {
  const moduleOf = remembered((path) =>
    kept(new SourceTextModule(textOf(path), { identifier: path })),
  );
  const module = moduleOf(first);
  await module.link((name, { identifier }) => {
    if (isOwn(name)) return moduleOf(resolve(dirname(identifier), name));
    const imports = [...textOf(identifier).matchAll(/import \{([^}]*)\} from ['"](.*)['"]/g)];
    const names = imports.flatMap(([, list, from]) =>
      from === name ? list.match(/(?<=(?:^|,)\s*)\w+/g) : [],
    );
    return kept(
      new SyntheticModule(names, function fill() {
        for (const each of names) this.setExport(each, factory);
      }),
    );
  });
  await module.evaluate();
}

let count = 0;
for (const folder of folders) {
  const names = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .sort();
  const step = Math.ceil(names.length / Number(most)) || 1;
  for (const name of names.filter((_, index) => index % step === 0)) {
    try {
      await (format === 'esm' ? loadModule : loadCommonJs)(resolve(join(folder, name)));
      count++;
    } catch (error) {
      console.log(`${folder}/${name}: ${error.message}`);
    }
  }
}
console.log(`loaded ${count}`);
