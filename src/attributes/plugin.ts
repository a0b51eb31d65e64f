import type { z } from 'zod';
import type { Code } from '../code/code.js';
import type { FieldContext, Model } from '../model/types.js';

/** TypeScript code that is given for a parameter of the type `any`. `expression` prints it. */
export interface CodeValue {
  readonly type: 'code';
  readonly value: string;
}

export type AttributeValue = boolean | number | string | CodeValue | readonly AttributeValue[];

interface ValueTypes {
  boolean: boolean;
  number: number;
  string: string;
  any: AttributeValue;
  'boolean[]': boolean[];
  'number[]': number[];
  'string[]': string[];
  'any[]': AttributeValue[];
}

export interface Parameter {
  readonly type: keyof ValueTypes;
  readonly required?: boolean;
}

/** Positional arguments are assigned to the parameters in this order. */
export type ParameterList = Readonly<Record<string, Parameter>> | z.ZodObject;

/** The checked arguments of an attribute, by parameter name. */
export type ArgumentsOf<List> = List extends z.ZodObject
  ? z.output<List>
  : {
      readonly [Name in keyof List]: List[Name] extends Parameter
        ?
            | ValueTypes[List[Name]['type']]
            | (List[Name] extends { required: true } ? never : undefined)
        : unknown;
    };

/** The class or property that a pack is writing. */
export interface DecoratorSite {
  readonly pack: string;
  readonly className: string;
  /** Whether the class describes what a client sends, or what it gets. */
  readonly role: 'input' | 'output';
  readonly model: Model;
  /** Null for the class itself. */
  readonly field: FieldContext | null;
}

export interface Method<List = ParameterList> {
  /** `field` allows `@` on a field or an enum value. `block` allows `@@` on a model or an enum. The default is `field` only. */
  readonly targets?: { readonly field?: boolean; readonly block?: boolean };
  readonly parameters?: List & ParameterList;
  /** A note for people who read the plugin. */
  readonly description?: string;
  /** Whether the attribute may occur more than once in one comment. */
  readonly repeatable?: boolean;
  /** The attribute hides a field from clients, so a small misspelling of its namespace is an error. */
  readonly hides?: boolean;
  /** The decorators that class-based packs print for the attribute, each without its `@`. */
  decorators?(args: ArgumentsOf<List>, site: DecoratorSite): Code | readonly Code[] | null;
}

/** Claims a namespace, and declares the attributes in it. */
export interface Plugin<Lists = Readonly<Record<string, ParameterList>>> {
  readonly namespace: string;
  readonly methods: { readonly [Name in keyof Lists]: Method<Lists[Name]> };
}

/** A plugin without the types of its arguments. */
export interface AnyPlugin {
  readonly namespace: string;
  /** Any other plugin or annotation with the same name takes precedence over this plugin. */
  readonly isFallback?: boolean;
  readonly methods: Readonly<Record<string, AnyMethod>>;
}

export interface AnyMethod extends Omit<Method, 'decorators' | 'parameters'> {
  readonly parameters?:
    | Readonly<Record<string, { type: string; required?: boolean }>>
    | z.ZodObject;
  /** Parses the first argument from its source text. If it returns null, the argument is parsed as TypeScript. */
  asWritten?(text: string): string | null;
  decorators?(args: never, site: DecoratorSite): Code | readonly Code[] | null;
}

export function definePlugin<const Lists>(plugin: Plugin<Lists>): Plugin<Lists> {
  return plugin;
}
