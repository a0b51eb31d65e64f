/** The parts that views put beside a finished piece of code. Each still prints as itself. */
import { type Code, code, join, type Printable } from '../../pack-api/index.js';

/** A call or a decorator. A template can choose by its `name`, and print its `args` again. */
export interface Part extends Code {
  readonly name: string;
  readonly args: readonly Code[];
}

/** `whole` is a new piece of code, which nothing else holds. */
export function part(name: string, args: readonly Printable[], whole: Code): Part {
  return Object.assign(whole, { name, args: args.map((arg) => join([arg])) });
}

/** `.name(args)` */
export function methodCall(name: string, ...args: readonly Printable[]): Part {
  return part(name, args, code`.${name}(${join(args)})`);
}

/** `callee(args)`, where `callee` is what refers to `name`. */
export function functionCall(name: string, callee: Code, ...args: readonly Printable[]): Part {
  return part(name, args, code`${callee}(${join(args)})`);
}
