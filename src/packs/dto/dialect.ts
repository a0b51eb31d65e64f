/** Makes a schema's annotations mean what the options say, which is what they meant to an older tool. */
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
import type { Context } from './context.js';
import { isSkipped } from './subjects.js';
import { CONCEPTS } from './vocabulary.js';

type Change = <Item extends Model | FieldContext>(node: Item, place: string) => Item;

/** Plugins may have a use of their own for an annotation that the pack leaves aside. */
const SET_ASIDE = Symbol('set aside');
type WithAside = Node & { readonly [SET_ASIDE]?: readonly Annotation[] };

export function setAsideOf(node: WithAside): readonly Annotation[] {
  return node[SET_ASIDE] ?? [];
}

/** The schema with the annotations that `looseAnnotations` finds in the text of its comments. */
export function withLoose(schema: Schema, { options, report }: Context): Schema {
  const entries = options.looseAnnotations.map((entry) => {
    const [written = '', alias] = entry.split(':');
    const word = written.replace('*', '');
    const pattern = new RegExp(`@${word}${word === written ? '\\b' : ''}`);
    return { word, name: alias ?? word, pattern };
  });
  if (entries.length === 0) return schema;

  return changed(schema, (node, place) => {
    let { annotations } = node;
    for (const { word, name, pattern } of entries) {
      const read = annotations.find((annotation) => annotation.name === word);
      if (!read && !pattern.test(node.comment ?? '')) continue;
      if (annotations.some((annotation) => annotation.name === name)) continue;
      const found: Annotation = { name, args: null, chain: [], at: read?.at ?? node.at };
      const isForModels = CONCEPTS.get(name)?.includes('skipModel') === true;
      if (isForModels !== 'fields' in node) continue;
      annotations = [...annotations, found];
      // A word with no meaning of its own is just another spelling.
      if (!CONCEPTS.has(word)) continue;
      const message = read
        ? `\`@${word}\` on \`${place}\` is read as \`@${name}\`, since \`looseAnnotations\` says so.`
        : `The comment of \`${place}\` holds \`@${word}\` in other text, and it counts there too.`;
      const fix = read
        ? `Write \`@${name}\` if you mean that, or else remove it.`
        : 'Give it a line of its own, or take away its `@`.';
      report(warning('dto-loose-annotation', found.at, message, fix));
    }
    return annotations === node.annotations ? node : { ...node, annotations };
  });
}

/** The schema without what `idleAnnotations` and `simpleConditions` turn off. */
export function withoutIdle(schema: Schema, { options, report }: Context): Schema {
  if (options.idleAnnotations.length === 0 && !options.simpleConditions) return schema;
  const listed = new Set(options.idleAnnotations);

  return changed(schema, (node, place) => {
    const isKept = (annotation: Annotation): boolean => {
      const { name, at } = annotation;
      if (listed.has(name) && !isRequiring(name)) {
        report(listedAsIdle(name, at, place));
        return false;
      }
      if (!options.simpleConditions || !name.endsWith('ValidateIf') || isSimple(annotation, node))
        return true;
      const message = `\`@${name}\` on \`${place}\` has no effect, since a condition must end its line and hold no \`)\`.`;
      const fix = 'Remove it, or set `simpleConditions = false` to make it count.';
      report(warning('dto-idle-annotation', at, message, fix));
      return false;
    };
    const attributes = node.attributes.filter(({ namespace, name, at }: Attribute) => {
      const isListed = listed.has(`${namespace}.${name}`);
      if (isListed) report(listedAsIdle(`${namespace}.${name}`, at, place));
      return !isListed;
    });
    return { ...keeping(node, isKept), attributes };
  });
}

/** The schema without the annotations that cannot work, where those are only a warning. */
export function withoutMisplaced(schema: Schema, { options }: Context): Schema {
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
  const message = `\`@${name}\` on \`${place}\` has no effect, since it is one of the \`idleAnnotations\`.`;
  const fix = 'Remove it, or set `idleAnnotations = []` to make every annotation count.';
  return warning('dto-idle-annotation', at, message, fix);
}

/** Such an annotation narrows a class that holds its field anyway, so it is idle only where it would open one. */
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
