/** The parts that views put beside a finished piece of code. Each still prints as itself. */
import { type Code, code, join, type Printable } from '../../pack-api/index.js';

/** A call or a decorator. A template can choose by its `name`, and print its `args` again. */
export interface Part extends Code {
  readonly name: string;
  readonly args: readonly Code[];
}

/** What refers to a function, with the name that a `Part` of it has. */
export interface Callee extends Code {
  readonly name: string;
}

/** `reference` is a new piece of code, which nothing else holds. */
export function callee(name: string, reference: Code): Callee {
  return Object.assign(reference, { name });
}

/** `whole` is a new piece of code, which nothing else holds. */
export function part(name: string, args: readonly Printable[], whole: Code): Part {
  return Object.assign(whole, { name, args: args.map((arg) => join([arg])) });
}

/** `.name(args)` */
export function methodCall(name: string, ...args: readonly Printable[]): Part {
  return part(name, args, code`.${name}(${join(args)})`);
}

/** `target(args)`, where `target` is what refers to `name`. */
export function functionCall(name: string, target: Code, ...args: readonly Printable[]): Part {
  return part(name, args, code`${target}(${join(args)})`);
}
