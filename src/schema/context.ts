import type { Source } from '../diagnostics/source.js';
import type { Node, Provider } from '../model/types.js';
import type { Word } from '../syntax/run-parser.js';
import {
  type Attribute,
  type Block,
  type Commented,
  findAttribute,
  mainArgument,
  textOf,
} from '../syntax/schema-tree.js';
import type { CommentRules } from './comment-rules.js';
import { readComment } from './comments.js';
import { type Directives, mergeDirectives, type Place } from './directives.js';

/** The facts about the whole schema that every step of building the model needs. */
export interface SchemaContext extends CommentRules {
  readonly provider: Provider;
  readonly hasForeignKeys: boolean;
  /** Models, views, enums and composite types, by name. */
  readonly blocks: ReadonlyMap<string, Block>;
}

interface Named extends Commented {
  readonly name: Word;
  readonly attributes: readonly Attribute[];
}

/** The text of an attribute's one argument, as in `@map("x")` or `@@schema("x")`. */
export function attributeText(node: Pick<Named, 'attributes'>, name: string): string | null {
  return textOf(mainArgument(findAttribute(node, name), 'name'));
}

/** Reads the properties that blocks, fields and enum values have in common. */
export function readNode(
  named: Named,
  source: Source,
  place: Place,
  context: SchemaContext,
): { node: Node; directives: Directives } {
  const { doc, comment, annotations, attributes, directives } = readComment(
    named.comments,
    source,
    'keyword' in named ? 'block' : 'field',
    context,
  );
  const { text: name, start, end } = named.name;
  const mapped = attributeText(named, 'map');
  return {
    node: {
      name,
      dbName: mapped ?? name,
      isMapped: mapped !== null,
      doc,
      comment,
      annotations,
      attributes,
      at: source.span(start, end),
    },
    directives: mergeDirectives(directives, place, context),
  };
}
