/** Gathers classes, enums, scalars and re-exports into files. */

import { posix } from 'node:path';
import type { Code, FilePlan } from '../../../pack-api/index.js';
import {
  CHECKS_FILE,
  type ChecksView,
  checksFile,
  checksView,
  LOCAL_CHECKS,
} from '../../shared/checks/helpers.js';
import { hasEmitRules } from '../../shared/checks/rule-checks.js';
import { tellServed } from '../../shared/served.js';
import { type OwnScalar, ownScalars, warnOfStrings } from '../classes/scalars.js';
import { servedBy } from '../classes/served.js';
import type { Shape } from '../classes/shapes.js';
import type { GraphqlContext } from '../context.js';
import type { ClassView, ClassViews } from '../views/class-view.js';
import { type EnumView, enumView } from '../views/enum-view.js';
import { type ScalarView, scalarView } from '../views/scalar-view.js';
import { IDENTITY } from '../views/value-types.js';

/** A file that only re-exports. */
export interface BarrelView {
  /** Prints nothing, and lets another file re-export this one. */
  readonly anchor: Code;
  /** The quoted paths that it re-exports. */
  readonly modules: readonly Code[];
}

/** The helpers of `checks.ts`, when `emitSingle` puts them in the same file as the classes. */
export type InlineChecksView = ChecksView & { readonly kind: 'checks' };

export interface FileView extends BarrelView {
  /** The name of the type that wraps classes, if the file needs it. */
  readonly identity: Code | null;
  readonly scalars: readonly (ScalarView | InlineChecksView)[];
  readonly enums: readonly EnumView[];
  readonly classes: readonly ClassView[];
}

export const SCALARS_FILE = 'scalars.ts';
/** In the layout by model, it holds the enums and the classes that belong to no model. */
export const SHARED_FILE = 'shared.ts';

interface Contents {
  /** The views of TypeGraphQL's resolvers, by their template. Null if the file has none. */
  resolvers: Record<'crud' | 'relations', object[]> | null;
  readonly shapes: Shape[];
  readonly modules: Set<string>;
  scalars: readonly OwnScalar[];
}

/** All paths are relative to the pack's folder. */
export class ClassFiles {
  readonly #contents = new Map<string, Contents>();

  constructor(
    private readonly views: ClassViews,
    private readonly context: GraphqlContext,
  ) {}

  get paths(): string[] {
    return [...this.#contents.keys()];
  }

  addShapes(shapes: readonly Shape[], pathOf: (shape: Shape) => string, scalarsPath: string): void {
    warnOfStrings(shapes, this.context);
    tellServed(this.context.project, () => servedBy(shapes));
    for (const shape of shapes) this.#at(pathOf(shape)).shapes.push(shape);
    const scalars = ownScalars(shapes, this.context);
    if (scalars.length > 0) this.#at(scalarsPath).scalars = scalars;
  }

  addResolver(path: string, template: 'crud' | 'relations', view: object): void {
    const contents = this.#at(path);
    contents.resolvers ??= { crud: [], relations: [] };
    contents.resolvers[template].push(view);
  }

  reExport(barrel: string, paths: Iterable<string>): void {
    const { modules } = this.#at(barrel);
    for (const path of paths) if (path !== barrel) modules.add(path);
  }

  anchor(path: string): Code {
    return this.context.flavour.symbols.declare(`/${path}`, '');
  }

  module(path: string): Code {
    return this.context.flavour.symbols.module(`/${path}`);
  }

  plan(path: string, template: string, view: object): FilePlan {
    return { path: posix.join(this.context.settings.folder, path), template, view };
  }

  /** Barrels come first, so that `index.ts` keeps its path if it clashes with a model's `Index.ts`. */
  plans(): FilePlan[] {
    const barrels: FilePlan[] = [];
    const files: FilePlan[] = [];
    for (const [path, contents] of this.#contents) {
      const modules = [...contents.modules].sort().map((module) => this.module(module));
      const barrel = { anchor: this.anchor(path), modules };
      const { shapes, scalars, resolvers } = contents;
      if (shapes.length + scalars.length === 0) barrels.push(this.plan(path, 'barrel', barrel));
      else if (resolvers)
        files.push(this.plan(path, 'model', { file: this.#view(barrel, contents), ...resolvers }));
      else files.push(this.plan(path, 'file', this.#view(barrel, contents)));
    }
    const { settings, schema, checks, hasClassValidator } = this.context;
    if (!hasClassValidator || !(settings.columnChecks || hasEmitRules(schema)))
      return [...barrels, ...files];
    if (settings.emitSingle) return [...barrels, ...files.map((file) => this.#withChecks(file))];
    const path = posix.join(settings.folder, CHECKS_FILE);
    return [...barrels, ...files, checksFile(path, '../dto/checks', checks, schema.provider)];
  }

  /** The checks are listed with the scalars, so that a `file` template that does not know about checks still prints them. */
  #withChecks(plan: FilePlan): FilePlan {
    // Copying the view builds the class views, so they are built only once even if the file is rendered several times.
    let file: FileView | undefined;
    const view = (printed: readonly string[]): FileView => {
      file ??= { ...(plan.view as FileView) };
      const checks = checksView(printed, this.context.schema.provider, false);
      return checks ? { ...file, scalars: [...file.scalars, { ...checks, kind: 'checks' }] } : file;
    };
    return { ...plan, helpers: { references: LOCAL_CHECKS, view } };
  }

  #view({ anchor, modules }: BarrelView, { shapes, scalars }: Contents): FileView {
    const { views, context } = this;
    const classes = shapes.filter(({ kind }) => kind !== 'enum');
    const needsIdentity = classes.some((shape) =>
      shape.properties.some((property) => views.types.isWrapped(shape, property)),
    );
    return {
      anchor,
      modules,
      identity: needsIdentity ? IDENTITY : null,
      scalars: scalars.map((name) => scalarView(name, context)),
      enums: shapes
        .filter(({ kind }) => kind === 'enum')
        .map((shape) => enumView(shape, views.aliases, context)),
      // Made while the file is rendered, so that those of a large schema are never all in memory.
      get classes() {
        return classes.map((shape) => views.ofClass(shape));
      },
    };
  }

  #at(path: string): Contents {
    const contents = this.#contents.get(path) ?? {
      shapes: [],
      modules: new Set(),
      scalars: [],
      resolvers: null,
    };
    this.#contents.set(path, contents);
    return contents;
  }
}
