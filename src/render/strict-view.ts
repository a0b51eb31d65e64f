import { didYouMean } from '../diagnostics/suggest.js';
import { TemplateFault } from './guard.js';

/** Properties that JavaScript itself reads from any object. */
const PROTOCOL = /^(?:then|toJSON|-?\d+)$/;
/** Expressions such as `it.title ?? ''` show that a property may be missing. */
const GUARDED = /\.([\p{ID_Continue}$]+)\s*(?:\?\?|\?\.|\|\||[!=]==?\s*undefined)/gu;

const originals = new WeakMap<object, object>();

/** The view as it was before `strictViews` wrapped it. */
export function original<Value>(value: Value): Value {
  return (originals.get(value as object) as Value | undefined) ?? value;
}

/** Wraps views, at any depth, so that reading a property that is not there is a fault and not a silent `undefined`. */
export function strictViews(template: string): <Value>(view: Value) => Value {
  const optional = new Set(Array.from(template.matchAll(GUARDED), ([, name]) => name));
  const wrapped = new WeakMap<object, object>();

  /** `it` is made for one rendering, and may be added to. */
  let root: unknown;

  const handler: ProxyHandler<object> = {
    get(target, name) {
      if (Object.hasOwn(target, name)) return strict(Reflect.get(target, name));
      if (name in target || typeof name === 'symbol' || PROTOCOL.test(name) || optional.has(name))
        return Reflect.get(target, name);
      const names = Array.isArray(target)
        ? Object.getOwnPropertyNames(Array.prototype)
        : dataFirst(target);
      const fix = names.length > 0 ? didYouMean(name, names) : 'This object is empty.';
      throw new TemplateFault('unknown-property', `There is no property \`${name}\`.`, fix, name);
    },
    set: (target, name, value) =>
      target === root ? Reflect.set(target, name, value) : refuseChange(),
    deleteProperty: refuseChange,
    // A helper may compare what it is given by identity.
    apply: (target, self, args) =>
      strict(Reflect.apply(target as () => unknown, original(self), args.map(original))),
  };

  function strict<Value>(given: Value): Value {
    const value = original(given);
    if (!isData(value)) return value;
    const proxy = wrapped.get(value) ?? new Proxy(value, handler);
    wrapped.set(value, proxy);
    originals.set(proxy, value);
    return proxy as Value;
  }
  return (view) => {
    root = view;
    return strict(view);
  };
}

/** The list of names in a message is truncated, so the view's own keys, which are more likely, come first. */
function dataFirst(target: object): string[] {
  const isFunction = (key: string): number =>
    Number(typeof Reflect.get(target, key) === 'function');
  return Object.keys(target).sort((a, b) => isFunction(a) - isFunction(b));
}

function refuseChange(): never {
  const fix = 'Change a copy: `list.toSorted(…)`, `[...list]` or `{ ...item }`.';
  throw new TemplateFault(
    'template-failed',
    'A template cannot change this data, because other templates use it too.',
    fix,
  );
}

/** A class instance may have private fields, and a proxy of a frozen object must return the original properties. */
function isData(value: unknown): value is object {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return false;
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  return (
    (isPlain || Array.isArray(value) || typeof value === 'function') && !Object.isFrozen(value)
  );
}
