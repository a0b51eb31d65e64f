/** Decides which classes are written, and gives each class a name and a file. */
import { posix } from 'node:path';
import type { Enum, Model, Schema } from '../../pack-api/index.js';
import { CHECKS_FILE, type CheckHelpers, checkHelpers } from '../shared/checks/helpers.js';
import type { Part } from '../shared/parts.js';
import { classNames } from './class-names.js';
import type { DtoContext } from './context.js';
import { FilePaths } from './file-paths.js';
import { type ExportedHelpers, exportedHelpers } from './helpers.js';
import { connectShape } from './shapes/connect.js';
import { requestShape } from './shapes/requests.js';
import { entityShape, plainShape, splitShapes } from './shapes/responses.js';
import { affixesOf, KINDS, type Kind, type Shape, Shapes } from './shapes/shape.js';
import { type Subject, subjectsOf } from './subjects.js';

export interface Catalog {
  readonly context: DtoContext;
  readonly subjects: ReadonlyMap<string, Subject>;
  readonly files: readonly ClassFile[];
  readonly places: ReadonlyMap<Shape, Place>;
  /** The exported classes by name. */
  readonly classes: ReadonlyMap<string, Shape>;
  /** The name that each enum has under `noDependencies`, by its name in the schema. */
  readonly enums: ReadonlyMap<string, string>;
  readonly paths: FilePaths;
  readonly helpers: ExportedHelpers;
  readonly checks: CheckHelpers;
  /** A cache of the decorator lists that similar properties share. */
  readonly alike: Map<string, readonly Part[]>;
  /** A model's main class of a kind, if it is written. */
  main(model: string, kind: Kind): Shape | null;
}

export interface ClassFile {
  readonly model: Model;
  readonly path: string;
  readonly kind: Kind;
  readonly shapes: readonly Shape[];
}

export interface Place {
  readonly name: string;
  readonly path: string;
}

const RANKS: readonly Shape['rank'][] = ['helper', 'main', 'variant'];

export function catalogOf(
  schema: Schema,
  context: DtoContext,
  affixes = affixesOf(context),
): Catalog {
  const subjects = subjectsOf(schema, context);
  const registry = new Shapes(subjects, affixes, context);
  for (const subject of subjects.values()) askFor(subject, registry);
  const shapes = registry.complete();
  const names = classNames(shapes, context);

  const grouped = new Map<string, Shape[]>();
  for (const shape of shapes) {
    const id = `${shape.subject.model.name} ${shape.kind}`;
    const group = grouped.get(id) ?? [];
    group.push(shape);
    grouped.set(id, group);
  }
  const shapesOf = (model: string, kind: Kind): Shape[] => grouped.get(`${model} ${kind}`) ?? [];

  const paths = new FilePaths(context);
  const files = [...subjects.values()].flatMap(({ model }): ClassFile[] => {
    const kinds = KINDS.filter((kind) => shapesOf(model.name, kind).length > 0);
    paths.claim(
      model,
      kinds.map((kind) => affixes[kind]),
    );
    return kinds.map((kind) => ({
      model,
      path: paths.of(model.name, affixes[kind]),
      kind,
      shapes: shapesOf(model.name, kind).sort(
        (a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank),
      ),
    }));
  });

  const nameOf = (item: Shape | Enum): string => names.get(item) ?? item.name;
  return {
    context,
    subjects,
    files,
    places: new Map(
      files.flatMap(({ path, shapes }) =>
        shapes.map((shape) => [shape, { name: nameOf(shape), path }] as const),
      ),
    ),
    classes: new Map(
      shapes.filter(({ isExported }) => isExported).map((shape) => [nameOf(shape), shape]),
    ),
    enums: new Map(schema.enums.map((item) => [item.name, nameOf(item)])),
    main: (model, kind) => shapesOf(model, kind).find(({ rank }) => rank === 'main') ?? null,
    paths,
    helpers: exportedHelpers(context),
    checks: checkHelpers(posix.join(context.options.folder, CHECKS_FILE), context.project),
    alike: new Map(),
  };
}

/** Requests the classes that the options turn on. The classes that they refer to are added automatically. */
function askFor(subject: Subject, shapes: Shapes): void {
  const { generateFileTypes, connectDto, plainDto, entityShape: shape } = shapes.context.options;
  const { kind } = subject.model;
  if (generateFileTypes !== 'dto' && kind !== 'type')
    (shape === 'split' ? splitShapes : entityShape)(subject, shapes);
  if (generateFileTypes === 'entity') return;
  if (kind === 'model' && connectDto) connectShape(subject, shapes);
  if (kind !== 'view') {
    requestShape(subject, 'create', shapes);
    requestShape(subject, 'update', shapes);
  }
  if (plainDto || kind === 'type') plainShape(subject, shapes);
}
