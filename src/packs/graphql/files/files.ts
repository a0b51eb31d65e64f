/** Gathers classes, enums, scalars and re-exports into files. */

import { posix } from 'node:path';
import { type Code, code, type FilePlan, globalName, imported } from '../../../pack/api.js';
import type { Shape } from '../classes/shapes.js';
import type { Context } from '../context.js';
import type { ClassView, Views } from '../views/class-view.js';
import { type EnumView, enumView } from '../views/enum-view.js';
import {
  type OwnScalar,
  ownScalars,
  SCALAR_EXPORTS,
  SYMBOLS,
  warnOfStrings,
} from '../views/scalars.js';
import { IDENTITY } from '../views/value-types.js';

export interface FileView {
  /** Prints nothing, and lets another file re-export this one. */
  readonly anchor: Code;
  /** The quoted paths that it re-exports. */
  readonly modules: readonly Code[];
  /** The name of the type that wraps classes, if the file needs it. */
  readonly identity: Code | null;
  readonly scalars: ScalarsView | null;
  readonly enums: readonly EnumView[];
  readonly classes: readonly ClassView[];
}

export interface ScalarsView {
  /** The declaration of each scalar; null if it is not needed. */
  readonly names: Readonly<Record<OwnScalar, Code | null>>;
  /** Prisma's `Decimal` class. */
  readonly Decimal: Code;
  graphql(name: string): Code;
  global(name: string): Code;
}

interface Contents {
  readonly shapes: Shape[];
  readonly modules: Set<string>;
  scalars: readonly OwnScalar[];
}

/** Paths start at the pack's folder. */
export class Files {
  readonly #contents = new Map<string, Contents>();

  constructor(
    private readonly views: Views,
    private readonly context: Context,
  ) {}

  get paths(): string[] {
    return [...this.#contents.keys()];
  }

  addShapes(shapes: readonly Shape[], pathOf: (shape: Shape) => string, scalarsPath: string): void {
    warnOfStrings(shapes, this.context);
    for (const shape of shapes) this.#at(pathOf(shape)).shapes.push(shape);
    const scalars = ownScalars(shapes, this.context);
    if (scalars.length > 0) this.#at(scalarsPath).scalars = scalars;
  }

  reExport(barrel: string, paths: Iterable<string>): void {
    const { modules } = this.#at(barrel);
    for (const path of paths) if (path !== barrel) modules.add(path);
  }

  anchor(path: string): Code {
    return SYMBOLS[this.context.flavour.pack].declare(`/${path}`, '');
  }

  module(path: string): Code {
    return SYMBOLS[this.context.flavour.pack].module(`/${path}`);
  }

  plan(path: string, template: string, view: object): FilePlan {
    return { path: posix.join(this.context.settings.folder, path), template, view };
  }

  plans(): FilePlan[] {
    const { views } = this;
    return [...this.#contents].map(([path, { shapes, modules, scalars }]) => {
      const classes = shapes.filter(({ kind }) => kind !== 'enum');
      const needsIdentity = classes.some((shape) =>
        shape.properties.some((property) => views.types.isWrapped(shape, property)),
      );
      return this.plan(path, 'file', {
        anchor: this.anchor(path),
        modules: [...modules].sort().map((module) => this.module(module)),
        identity: needsIdentity ? IDENTITY : null,
        scalars: scalars.length > 0 ? scalarsView(scalars, this.context) : null,
        enums: shapes
          .filter(({ kind }) => kind === 'enum')
          .map((shape) => enumView(shape, views.aliases, this.context)),
        // Made while the file is rendered, so that those of a large schema are never all in memory.
        get classes() {
          return classes.map((shape) => views.ofClass(shape));
        },
      } satisfies FileView);
    });
  }

  #at(path: string): Contents {
    const contents = this.#contents.get(path) ?? { shapes: [], modules: new Set(), scalars: [] };
    this.#contents.set(path, contents);
    return contents;
  }
}

function scalarsView(names: readonly OwnScalar[], context: Context): ScalarsView {
  const { flavour, settings, project, prisma } = context;
  // Compiled files cannot load a client that is still TypeScript.
  const isClientSource = settings.isCompiled && project.clientModule.endsWith('ts');
  return {
    names: Object.fromEntries(
      SCALAR_EXPORTS.map((name) => [
        name,
        names.includes(name) ? SYMBOLS[flavour.pack].declare(name, name) : null,
      ]),
    ) as ScalarsView['names'],
    Decimal: isClientSource
      ? imported('Decimal', { from: '@prisma/client/runtime/client' })
      : code`${prisma('value')}.Decimal`,
    graphql: (name) => imported(name, { from: 'graphql' }),
    global: globalName,
  };
}
