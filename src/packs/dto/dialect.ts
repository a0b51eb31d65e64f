/** Applies the options that make annotations behave as they did in an older generator. */
import {
  type Annotation,
  type Attribute,
  type FieldContext,
  type Model,
  type Node,
  type Schema,
  warning,
} from '../../pack-api/index.js';
import { isMalformed } from './checks/arguments.js';
import { faultOnField, faultOnModel, viewsOf } from './checks/placement.js';
import type { DtoContext } from './context.js';
import type { Options } from './options.js';
import { isSkipped } from './subjects.js';
import { CONCEPTS } from './vocabulary.js';

type Change = <Item extends Model | FieldContext>(node: Item, place: string) => Item;

interface Loose {
  /** The word as it is written in the comment. */
  readonly word: string;
  /** The word was parsed as an annotation, and was not just found inside other text. */
  readonly isAlias: boolean;
  readonly found: Annotation;
}

/** Keeps the annotations that the pack ignores, because plugins may still read them. */
const SET_ASIDE = Symbol('set aside');
type WithAside = Node & { readonly [SET_ASIDE]?: readonly Annotation[] };

export function setAsideOf(node: WithAside): readonly Annotation[] {
  return node[SET_ASIDE] ?? [];
}

/** A field's annotations, plus those that `looseAnnotations` finds, minus those that are turned off. */
export function countingAnnotations(field: FieldContext, options: Options): Annotation[] {
  const loose = looseIn(field, options).map(({ found }) => found);
  return [...field.annotations, ...loose].filter((each) => !idleReason(each, field, options));
}

export function countingAttributes({ attributes }: Node, options: Options): Attribute[] {
  return attributes.filter((attribute) => !options.idleAnnotations.includes(fullName(attribute)));
}

/** The schema with the annotations that `looseAnnotations` finds in the text of its comments. */
export function withLoose(schema: Schema, { options, report }: DtoContext): Schema {
  if (options.looseAnnotations.length === 0) return schema;
  return changed(schema, (node, place) => {
    const loose = looseIn(node, options);
    for (const { word, isAlias, found } of loose) {
      // A word that is not one of our annotations is only another spelling, and needs no warning.
      if (!CONCEPTS.has(word)) continue;
      const message = isAlias
        ? `\`@${word}\` on \`${place}\` is read as \`@${found.name}\`, because of the option \`looseAnnotations\`.`
        : `The comment of \`${place}\` mentions \`@${word}\` inside other text, and the annotation still takes effect.`;
      const fix = isAlias
        ? `Write \`@${found.name}\` if you mean that, or else remove it.`
        : 'Put the annotation on its own line, or remove the `@`.';
      report(warning('dto-loose-annotation', found.at, message, fix));
    }
    if (loose.length === 0) return node;
    return { ...node, annotations: [...node.annotations, ...loose.map(({ found }) => found)] };
  });
}

/** The schema without what `idleAnnotations` and `simpleConditions` turn off. */
export function withoutIdle(schema: Schema, { options, report }: DtoContext): Schema {
  if (options.idleAnnotations.length === 0 && !options.simpleConditions) return schema;
  return changed(schema, (node, place) => {
    const attributes = countingAttributes(node, options);
    for (const attribute of node.attributes)
      if (!attributes.includes(attribute))
        report(listedAsIdle(fullName(attribute), attribute.at, place));
    const isKept = (annotation: Annotation): boolean => {
      const { name, at } = annotation;
      const reason = idleReason(annotation, node, options);
      if (reason === 'idleAnnotations') report(listedAsIdle(name, at, place));
      if (reason === 'simpleConditions') {
        const message = `\`@${name}\` on \`${place}\` has no effect, because a condition must be at the end of its line and must not contain \`)\`.`;
        const fix = 'Remove it, or set `simpleConditions = false` to turn it on.';
        report(warning('dto-idle-annotation', at, message, fix));
      }
      return reason === null;
    };
    return { ...keeping(node, isKept), attributes };
  });
}

/** With `misplacedAnnotations = "warn"`, removes the misplaced and malformed annotations from the schema. */
export function withoutMisplaced(schema: Schema, { options }: DtoContext): Schema {
  if (options.misplacedAnnotations === 'error') return schema;
  const views = viewsOf(schema);
  return changed(schema, (node) =>
    keeping(node, (annotation) => {
      if (!CONCEPTS.has(annotation.name)) return true;
      const item: Model | FieldContext = node;
      const fault =
        'fields' in item ? faultOnModel(annotation, item) : faultOnField(annotation, item, views);
      return !fault && !isMalformed(annotation);
    }),
  );
}

export function listedAsIdle(
  name: string,
  at: Node['at'],
  place: string,
): ReturnType<typeof warning> {
  const message = `\`@${name}\` on \`${place}\` has no effect, because it is listed in \`idleAnnotations\`.`;
  const fix = 'Remove it, or set `idleAnnotations = []` to turn all annotations on.';
  return warning('dto-idle-annotation', at, message, fix);
}

function looseIn(node: Model | FieldContext, { looseAnnotations }: Options): Loose[] {
  const { annotations, comment } = node;
  const loose: Loose[] = [];
  const named = (name: string): Annotation | undefined =>
    annotations.find((annotation) => annotation.name === name) ??
    loose.find(({ found }) => found.name === name)?.found;
  for (const entry of looseAnnotations) {
    const [written = '', alias] = entry.split(':');
    const word = written.replace('*', '');
    const name = alias ?? word;
    const read = named(word);
    const isMentioned =
      comment?.includes(`@${word}`) &&
      (word !== written || new RegExp(`@${word}\\b`).test(comment));
    if ((!read && !isMentioned) || named(name)) continue;
    const isForModels = CONCEPTS.get(name)?.includes('skipModel') === true;
    if (isForModels !== 'fields' in node) continue;
    const found = { name, args: null, chain: [], at: read?.at ?? node.at };
    loose.push({ word, isAlias: read !== undefined, found });
  }
  return loose;
}

/** The option that turns an annotation off, if one does. */
function idleReason(
  annotation: Annotation,
  node: Node,
  { idleAnnotations, simpleConditions }: Options,
): 'idleAnnotations' | 'simpleConditions' | null {
  const { name } = annotation;
  if (idleAnnotations.includes(name) && !isRequiring(name)) return 'idleAnnotations';
  const isComplex = simpleConditions && name.endsWith('ValidateIf') && !isSimple(annotation, node);
  return isComplex ? 'simpleConditions' : null;
}

function fullName({ namespace, name }: Attribute): string {
  return `${namespace}.${name}`;
}

/** Whether the annotation makes a field required. Even if it is listed as idle, it applies in a class that already has the field. */
function isRequiring(name: string): boolean {
  return CONCEPTS.get(name)?.some((concept) => concept.startsWith('required in')) === true;
}

function isSimple({ name, args }: Annotation, { comment }: Node): boolean {
  if (!args || !comment) return true;
  const call = new RegExp(`@${name}\\([^)]*\\)$`, 'm');
  return !comment.includes(`@${name}(`) || call.test(comment);
}

function keeping<Item extends Node>(node: Item, isKept: (annotation: Annotation) => boolean): Item {
  const annotations = node.annotations.filter(isKept);
  if (annotations.length === node.annotations.length) return node;
  const aside = node.annotations.filter((annotation) => !annotations.includes(annotation));
  return { ...node, annotations, [SET_ASIDE]: [...setAsideOf(node), ...aside] };
}

function changed(schema: Schema, change: Change): Schema {
  const ifCommented: Change = (node, place) =>
    node.comment === null && node.annotations.length + node.attributes.length === 0
      ? node
      : change(node, place);
  const changeModel = (given: Model): Model => {
    const model = isSkipped(given) ? given : ifCommented(given, given.name);
    if (isSkipped(model)) return model;
    const fields = model.fields.map((field) => ifCommented(field, `${model.name}.${field.name}`));
    return { ...model, fields };
  };
  return {
    ...schema,
    models: schema.models.map(changeModel),
    compositeTypes: schema.compositeTypes.map(changeModel),
  };
}
