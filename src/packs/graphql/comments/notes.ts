/** Reads the comments of one schema node for the `graphql` and `typegraphql` packs. */
import { type Attribute, error, type Node, warning } from '../../../pack-api/index.js';
import { FORMS, readAnnotation } from './annotations.js';
import type { Hide, Notes, NotesReader } from './notes-types.js';

export function readerOf(options: Omit<NotesReader, 'ignore'>): NotesReader {
  const { isStrict, report } = options;
  return { ...options, ignore: (...fault) => report((isStrict ? error : warning)(...fault)) };
}

/** `@deprecated` stays in the comment text, so that every pack shows it in JSDoc. */
const DEPRECATED = /^[ \t]*@deprecated\b[ \t]*(.*)\n?/m;

export function readNotes(node: Node, reader: NotesReader): Notes {
  const { namespaces, ignore } = reader;
  const reason = DEPRECATED.exec(node.doc ?? '')?.[1];
  const notes: Notes = {
    description: node.doc?.replace(DEPRECATED, '').trim() || null,
    deprecation: reason === undefined ? null : reason.trim() || 'No longer supported',
    complexity: null,
    objectType: {},
    hides: [],
    fieldTypes: [],
    propertyTypes: [],
    directives: [],
    decorators: [],
  };
  const place = 'fields' in node ? 'model' : 'type' in node ? 'field' : 'enum';
  for (const annotation of node.annotations) {
    const { name, at } = annotation;
    const form = Object.hasOwn(FORMS, name) ? FORMS[name] : undefined;
    if (!form && !namespaces.has(name)) continue;
    const places = form?.on ?? ['field', 'model'];
    if (!places.includes(place)) {
      const fix = `Move it above a ${places.join(' or a ')}.`;
      ignore('misplaced-directive', at, `\`@${name}\` does nothing here.`, fix);
    } else if (form) {
      readAnnotation(annotation, form.example, notes, reader);
    } else notes.decorators.push(annotation);
  }
  // typegraphql-prisma finds it anywhere in a comment.
  if (!reader.isStrict && /@TypeGraphQL\.omit\(/.test(node.doc ?? '')) {
    const message =
      '`@TypeGraphQL.omit` is in backticks or directly after a word, so it hides nothing.';
    ignore('prose-directive', node.at, message, 'Put it on its own line, or remove it.');
  }
  let isFirst = true;
  for (const attribute of node.attributes) {
    const { namespace, name, args, at } = attribute;
    if (namespace !== 'TypeGraphQL') continue;
    const isIdle =
      place === 'enum' || (place === 'model' && name === 'omit' && args.input !== undefined);
    if (isIdle) {
      const message = `\`TypeGraphQL.${name}\` does nothing here${place === 'enum' ? '' : ' with `input`'}.`;
      ignore('misplaced-attribute', at, message, 'Write it on the fields of a model.');
    }
    if (name !== 'omit' || place === 'enum') continue;
    readOmit(attribute, isFirst, notes, reader);
    isFirst = false;
  }
  return notes;
}

function readOmit(
  { args, at }: Attribute,
  isFirst: boolean,
  notes: Notes,
  reader: NotesReader,
): void {
  const { output, input } = args as { output?: boolean | { value: string }; input?: Hide['input'] };
  if (typeof output === 'object') {
    const snippet = { text: output.value, names: [], at };
    const annotation = { name: 'HideField', args: snippet, chain: [], at };
    readAnnotation(annotation, '@TypeGraphQL.omit(output: true)', notes, reader);
    if (input !== undefined) notes.hides.push({ input, at });
  } else if (output !== undefined || input !== undefined) {
    notes.hides.push({ output, input, beatsDefaults: isFirst, at });
  } else if (reader.omitsOutput) {
    notes.hides.push({ output: true, at });
  } else {
    const fix = 'Add `output: true`, `input: true`, or both.';
    reader.ignore(
      'bad-argument',
      at,
      '`@TypeGraphQL.omit` has neither `input` nor `output`, so it hides nothing.',
      fix,
    );
  }
}
