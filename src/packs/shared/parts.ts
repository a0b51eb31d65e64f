/** Views expose the parts of a finished piece of code, such as a call's name and arguments. The piece can still be printed whole. */
import { type Code, code, join, type Printable } from '../../pack-api/index.js';

/** A call or a decorator. A template can choose by its `name`, and print its `args` again. */
export interface Part extends Code {
  readonly name: string;
  readonly args: readonly Code[];
}

/** A reference to a function, with the name that a `Part` for its call gets. */
export interface Callee extends Code {
  readonly name: string;
}

/** `reference` must be a new piece of code that is not shared. */
export function callee(name: string, reference: Code): Callee {
  return Object.assign(reference, { name });
}

/** `whole` must be a new piece of code that is not shared. */
export function part(name: string, args: readonly Printable[], whole: Code): Part {
  return Object.assign(whole, { name, args: args.map((arg) => join([arg])) });
}

/** `.name(args)` */
export function methodCall(name: string, ...args: readonly Printable[]): Part {
  return part(name, args, code`.${name}(${join(args)})`);
}

/** `target(args)`, where `target` is the reference to `name`. */
export function functionCall(name: string, target: Code, ...args: readonly Printable[]): Part {
  return part(name, args, code`${target}(${join(args)})`);
}
