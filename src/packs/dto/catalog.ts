/** Settles which classes there are, and gives each its name and its file. */
import { posix } from 'node:path';
import { assignNames, error, RESERVED_TYPE_NAMES, type Schema, warning } from '../../pack/api.js';
import type { Context } from './context.js';
import { fileStem } from './naming.js';
import { connectShape } from './shapes/connect.js';
import { requestShape } from './shapes/requests.js';
import { entityShape, plainShape, splitShapes } from './shapes/responses.js';
import { type Affixes, affixesOf, KINDS, type Kind, type Shape, Shapes } from './shapes/shape.js';
import { type Subject, subjectsOf } from './subjects.js';

export interface Catalog {
  readonly context: Context;
  readonly subjects: ReadonlyMap<string, Subject>;
  readonly files: readonly ClassFile[];
  readonly places: ReadonlyMap<Shape, Place>;
  /** The exported classes by name. */
  readonly classes: ReadonlyMap<string, Shape>;
  /** The name that each enum has under `noDependencies`, by its name in the schema. */
  readonly enums: ReadonlyMap<string, string>;
  /** A model's main class of a kind, if it is written. */
  main(model: string, kind: Kind): Shape | null;
  /** The path of a model's file, from the output folder. */
  pathOf(model: string, affixes: Affixes): string;
}

export interface ClassFile {
  readonly path: string;
  readonly kind: Kind;
  readonly shapes: readonly Shape[];
}

export interface Place {
  readonly name: string;
  readonly path: string;
}

const RANKS: readonly Shape['rank'][] = ['helper', 'main', 'variant'];
/** The code that compilers add for decorators calls these. */
const RUNTIME_NAMES = ['Object', 'Reflect'];
const MANIFEST_NAMES = ['PrismaManifest', 'ModelManifest', 'RelationDescriptor', 'ModelEntityMap'];

export function catalogOf(schema: Schema, context: Context, affixes = affixesOf(context)): Catalog {
  const { options } = context;
  const subjects = subjectsOf(schema, context);
  const registry = new Shapes(subjects, affixes, context);
  for (const subject of subjects.values()) askFor(subject, registry);
  const shapes = registry.complete();
  const names = namesOf(shapes, schema, context);

  const grouped = new Map<string, Shape[]>();
  for (const shape of shapes) {
    const id = `${shape.subject.model.name} ${shape.kind}`;
    grouped.set(id, [...(grouped.get(id) ?? []), shape]);
  }

  const stems = new Map<string, string>();
  const pathOf = (
    model: string,
    { filePrefix, fileSuffix }: Affixes,
    stem = stems.get(model) ?? fileStem(model, options),
  ): string => {
    const inner = fileSuffix === '.dto' ? 'dto' : fileSuffix === '.entity' ? 'entities' : '';
    const folder = { flat: [], model: [stem], resource: [stem, inner] }[options.layout];
    return posix.join(options.folder, ...folder, `${filePrefix}${stem}${fileSuffix}.ts`);
  };
  const taken = new Set<string>();
  const files = [...subjects.values()].flatMap(({ model }): ClassFile[] => {
    const kinds = KINDS.filter((kind) => grouped.has(`${model.name} ${kind}`));
    const claimsOf = (stem: string): string[] =>
      [stem, ...kinds.map((kind) => pathOf(model.name, affixes[kind], stem))].map((path) =>
        path.toLowerCase(),
      );
    const wanted = fileStem(model.name, options);
    let stem = wanted;
    while (claimsOf(stem).some((path) => taken.has(path))) stem += '_';
    for (const path of claimsOf(stem)) taken.add(path);
    stems.set(model.name, stem);
    if (stem !== wanted) {
      const message = `The files of \`${model.name}\` would clash with those of another model, so they are named after \`${stem}\`.`;
      context.report(warning('renamed', model.at, message, 'Rename one of the two.'));
    }
    return kinds.map((kind) => ({
      path: pathOf(model.name, affixes[kind]),
      kind,
      shapes: (grouped.get(`${model.name} ${kind}`) ?? []).sort(
        (a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank),
      ),
    }));
  });

  const nameOf = (item: Shape | Schema['enums'][number]): string => names.get(item) ?? item.name;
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
    main: (model, kind) =>
      grouped.get(`${model} ${kind}`)?.find(({ rank }) => rank === 'main') ?? null,
    pathOf,
  };
}

/** The classes that the options ask for. Those that they refer to come by themselves. */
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

/** In a clash an Entity keeps its name, and a helper is the first to give way. */
function namesOf(
  shapes: readonly Shape[],
  schema: Schema,
  { options, report }: Context,
): Map<Shape | Schema['enums'][number], string> {
  const priority = ({ kind, rank }: Shape): number =>
    rank !== 'main' ? 2 : Number(kind !== 'entity');
  const ordered = [...shapes].sort((a, b) => priority(a) - priority(b));
  const first = new Map<string, Shape>();
  let hasClash = false;
  for (const shape of options.nameClashes === 'error' ? ordered : []) {
    const rival = first.get(shape.name) ?? shape;
    first.set(shape.name, rival);
    if (rival === shape) continue;
    hasClash = true;
    const message = `Two classes would be named \`${shape.name}\`: one of \`${rival.subject.model.name}\` and one of \`${shape.subject.model.name}\`.`;
    const fix = 'Change a prefix or suffix option, or set `nameClashes = "rename"`.';
    report(error('dto-same-name', shape.at, message, fix));
  }
  const reserved = new Set([
    ...RESERVED_TYPE_NAMES,
    ...RUNTIME_NAMES,
    ...(options.emitManifest ? MANIFEST_NAMES : []),
  ]);
  return assignNames(
    [...ordered, ...(options.noDependencies ? schema.enums : [])],
    reserved,
    hasClash ? () => {} : report,
  );
}
