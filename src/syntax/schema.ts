import { parse } from '#grammar/schema';
import type { Source } from '../diagnostics/source.js';
import { runParser } from './run-parser.js';
import type {
  Block,
  BlockAttribute,
  Comment,
  FieldNode,
  PropertyNode,
  SchemaFile,
  ValueNode,
} from './schema-tree.js';

type Member = FieldNode | ValueNode | PropertyNode | BlockAttribute;

/** What the grammar returns for a file or a block: things, comments, and null for each line ending. */
type Lines<Thing> = readonly (Thing | Comment | null)[];

interface RawBlock extends Pick<Block, 'keyword' | 'name'> {
  readonly kind: 'block';
  readonly lines: Lines<Member>;
}

export function parseSchemaFile(source: Source): SchemaFile {
  const strays: Comment[][] = [];
  const lines = runParser<Lines<RawBlock>>(parse, source.text, source.span);
  const blocks = attachComments(lines, strays).map(({ keyword, name, comments, lines }): Block => {
    const members = attachComments(lines, strays);
    return {
      source,
      keyword,
      name,
      comments,
      fields: members.filter((member) => member.kind === 'field'),
      values: members.filter((member) => member.kind === 'value'),
      properties: members.filter((member) => member.kind === 'property'),
      attributes: members.filter((member) => member.kind === 'attribute'),
    };
  });
  return { source, blocks, strays };
}

/**
 * Gives each thing the run of comments above it and, inside a block, those at the end of its line.
 * As in Prisma, a blank line parts a comment from a block but not from a field.
 */
function attachComments<Thing extends Member | RawBlock>(
  lines: Lines<Thing>,
  strays: Comment[][],
): (Thing & { comments: Comment[] })[] {
  const things: (Thing & { comments: Comment[] })[] = [];
  let pending: Comment[] = [];
  let lineEndings = 0;
  const dropPending = (): void => {
    if (pending.length > 0) strays.push(pending);
    pending = [];
  };

  for (const line of lines) {
    if (line === null) {
      lineEndings++;
      continue;
    }
    const previous = things.at(-1);
    if (line.kind !== 'comment') {
      if (lineEndings > 1 && (line.kind === 'block' || line.kind === 'attribute')) dropPending();
      things.push(Object.assign(line, { comments: pending }));
      pending = [];
    } else if (lineEndings === 0 && pending.length === 0 && previous && previous.kind !== 'block') {
      previous.comments.push(line);
    } else {
      if (lineEndings > 1) dropPending();
      pending.push(line);
    }
    lineEndings = 0;
  }
  dropPending();
  return things;
}
