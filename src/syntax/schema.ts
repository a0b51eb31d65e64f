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

interface RawBlock extends Pick<Block, 'keyword' | 'name' | 'ignored'> {
  readonly kind: 'block';
  readonly lines: Lines<Member>;
}

export function parseSchemaFile(source: Source): SchemaFile {
  const strays: Comment[][] = [];
  const lines = runParser<Lines<RawBlock>>(parse, source.text, source.span);
  const blocks = attachComments(lines, strays).map(
    ({ keyword, name, ignored, comments, lines }): Block => {
      const members = attachComments(lines, strays);
      return {
        source,
        keyword,
        name,
        ignored,
        comments,
        fields: members.filter((member) => member.kind === 'field'),
        values: members.filter((member) => member.kind === 'value'),
        properties: members.filter((member) => member.kind === 'property'),
        attributes: members.filter((member) => member.kind === 'attribute'),
      };
    },
  );
  return { source, blocks, strays };
}

/**
 * Attaches to each node the comments above it and, inside a block, the comments at the end of its line. As in Prisma, a
 * blank line separates a comment from a block, but not from a field. A comment above a block attribute, a generator or
 * a datasource is passed on to the next node, unless it contains an index directive.
 */
function attachComments<Thing extends Member | RawBlock>(
  lines: Lines<Thing>,
  strays: Comment[][],
): (Thing & { comments: Comment[] })[] {
  const things: (Thing & { comments: Comment[] })[] = [];
  let pending: Comment[] = [];
  let passedOn: Comment[] = [];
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
      const isMember = line.kind !== 'block' && line.kind !== 'attribute';
      const isParted = lineEndings > 1 && pending.length > 0;
      const above =
        isParted && line.kind === 'block' ? [] : pending.length > 0 ? pending : passedOn;
      if (isParted && !isMember) dropPending();
      const hasDocs = takesDocs(line);
      passedOn = hasDocs || above.some(({ text }) => text.includes('@.')) ? [] : [...above];
      things.push(Object.assign(line, { comments: hasDocs ? above : pending }));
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

function takesDocs(thing: Member | RawBlock): boolean {
  return thing.kind === 'block'
    ? thing.keyword !== 'generator' && thing.keyword !== 'datasource'
    : thing.kind !== 'attribute';
}
