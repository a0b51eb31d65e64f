/** What the comments of one node say to the two packs. */
import { type Annotation, error, type Node, type Report } from '../../../pack/api.js';
import type { Rules } from '../options/rules.js';
import {
  FORMS,
  type Hide,
  type ObjectTypeRule,
  readAnnotation,
  type TypeRule,
} from './annotations.js';

export interface Notes {
  description: string | null;
  deprecation: string | null;
  complexity: number | null;
  objectType: ObjectTypeRule;
  readonly hides: Hide[];
  readonly fieldTypes: TypeRule[];
  readonly propertyTypes: TypeRule[];
  readonly directives: string[];
  /** The `@Ns.Name(…)` of declared namespaces. */
  readonly decorators: Annotation[];
}

/** It stays in the prose, where the JSDoc of every pack shows it. */
const DEPRECATED = /^[ \t]*@deprecated\b[ \t]*(.*)\n?/m;

export function readNotes(node: Node, rules: Rules, report: Report): Notes {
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
    if (!form && !rules.namespaces.has(name)) continue;
    const places = form?.on ?? ['field', 'model'];
    if (!places.includes(place)) {
      const fix = `Move it above a ${places.join(' or a ')}.`;
      report(error('misplaced-directive', at, `\`@${name}\` does nothing here.`, fix));
    } else if (form) {
      readAnnotation(annotation, form.example, notes, rules, report);
    } else notes.decorators.push(annotation);
  }
  for (const { namespace, name, args, at } of node.attributes) {
    if (namespace !== 'TypeGraphQL') continue;
    const isIdle =
      place === 'enum' || (place === 'model' && name === 'omit' && args.input !== undefined);
    if (isIdle) {
      const message = `\`TypeGraphQL.${name}\` does nothing here${place === 'enum' ? '' : ' with `input`'}.`;
      report(error('misplaced-attribute', at, message, 'Write it on the fields of a model.'));
    } else if (name === 'omit') notes.hides.push({ ...args, at });
  }
  return notes;
}
