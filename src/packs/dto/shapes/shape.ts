/** A shape describes the properties of a class, before the class has its final name, types and decorators. */
import type { Span } from '../../../pack-api/index.js';
import type { DtoContext } from '../context.js';
import { pascalName } from '../naming.js';
import type { Marks, Member, Subject } from '../subjects.js';

/** Each model has up to one file of each kind. */
export type Kind = 'connect' | 'create' | 'update' | 'plain' | 'entity';

/** The kinds that write a row. */
export type Action = 'create' | 'update';

export const KINDS: readonly Kind[] = ['connect', 'create', 'update', 'plain', 'entity'];

export interface Shape {
  readonly subject: Subject;
  readonly kind: Kind;
  /** In a file, helpers come before the main class, and its variants after it. */
  readonly rank: 'helper' | 'main' | 'variant';
  /** The preferred name, before clashes are resolved. */
  readonly name: string;
  readonly at: Span;
  readonly isExported: boolean;
  body: Body;
}

export interface Body {
  readonly properties: readonly Property[];
  /** Each property is optional, but one must be given. */
  readonly needsOne?: boolean;
  /** The class is the intersection of these classes. */
  readonly parts?: readonly Shape[];
}

export interface Property {
  readonly key: string;
  /** Null for an operation or a compound key. */
  readonly member: Member | null;
  /** The class of its value. With no member and no target, it is a boolean. */
  readonly target: Shape | null;
  /** For an operation: the annotations of its relation, if they may replace its class. */
  readonly relationMarks?: Marks | undefined;
  readonly isList: boolean;
  readonly isOptional: boolean;
  readonly isNullable: boolean;
}

export interface Affixes {
  readonly filePrefix: string;
  readonly fileSuffix: string;
  readonly classPrefix: string;
  readonly classSuffix: string;
}

export function affixesOf({ options }: DtoContext): Record<Kind, Affixes> {
  const dto = (filePrefix: string, classPrefix: string): Affixes => ({
    filePrefix,
    fileSuffix: '.dto',
    classPrefix,
    classSuffix: options.dtoSuffix,
  });
  return {
    connect: dto('connect-', options.connectDtoPrefix),
    create: dto('create-', options.createDtoPrefix),
    update: dto('update-', options.updateDtoPrefix),
    plain: dto('', ''),
    entity: {
      filePrefix: '',
      fileSuffix: '.entity',
      classPrefix: options.entityPrefix,
      classSuffix: options.entitySuffix,
    },
  };
}

export function isRequest(kind: Kind): boolean {
  return kind !== 'plain' && kind !== 'entity';
}

/** Creates each shape on first use. Bodies are filled in later, so that classes can refer to each other. */
export class Shapes {
  readonly #shapes = new Map<string, Shape>();
  readonly #bodies = new Map<Shape, () => Body>();

  constructor(
    readonly subjects: ReadonlyMap<string, Subject>,
    readonly affixes: Readonly<Record<Kind, Affixes>>,
    readonly context: DtoContext,
  ) {}

  /** `id` distinguishes the classes of one file. */
  get(
    head: Pick<Shape, 'subject' | 'kind'> & Partial<Omit<Shape, 'body'>>,
    id: string,
    body: () => Body,
  ): Shape {
    const { subject, kind } = head;
    const key = `${subject.model.name} ${kind} ${id}`;
    const known = this.#shapes.get(key);
    if (known) return known;
    const shape: Shape = {
      rank: 'main',
      name: this.name(subject, kind),
      at: subject.model.at,
      isExported: true,
      ...head,
      body: { properties: [] },
    };
    this.#shapes.set(key, shape);
    this.#bodies.set(shape, body);
    return shape;
  }

  name({ model }: Subject, kind: Kind, middle = ''): string {
    const { classPrefix, classSuffix } = this.affixes[kind];
    return classPrefix + this.pascal(model.name) + middle + classSuffix;
  }

  pascal(name: string): string {
    return pascalName(name, this.context.options);
  }

  /** Fills in every body, including the bodies of shapes that are created during this step. */
  complete(): Shape[] {
    for (const [shape, body] of this.#bodies) shape.body = body();
    return [...this.#shapes.values()];
  }
}
