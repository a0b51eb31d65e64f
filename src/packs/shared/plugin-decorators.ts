/** A plugin returns each decorator as one piece of code. Templates need its name and arguments, so it is parsed like other user code. */
import { decodeMarker, marker, splitAtMarkers } from '../../code/markers.js';
import { userCode } from '../../model/snippet.js';
import { type Code, chainOf, itemsOf, join, type Span, verbatim } from '../../pack-api/index.js';
import { type Part, part } from './parts.js';

/** The placeholder for a reference while the code is parsed. */
const STAND_IN = /\$reference(\d+)\$/;
const NAMESPACES = /^(?:[\p{ID_Continue}$]+\.)+/u;

/** `name` and `args` come from the last call, without a namespace. If there is no call, the whole code is the name. */
export function pluginDecorator(decorator: Code, at: Span): Part {
  const pieces = splitAtMarkers(decorator.text);
  const source = pieces.map((piece, index) => (index % 2 ? `$reference${index}$` : piece)).join('');
  const referenceAt = (index: string) => decodeMarker(pieces[Number(index)] ?? '');
  const restored = (text: string): Code =>
    join(
      text
        .split(STAND_IN)
        .map((piece, index) =>
          index % 2 ? verbatim(marker(referenceAt(piece))) : userCode(piece),
        ),
      '',
    );
  const bare = source.replace(NAMESPACES, '');
  const call = chainOf({ text: `.${bare}`, names: [], at })?.at(-1);
  const name = (call?.name ?? bare).replace(
    STAND_IN,
    (_, index: string) => referenceAt(index).name,
  );
  const args = call?.args ? itemsOf(call.args).map(({ text }) => restored(text)) : [];
  return part(name, args, verbatim(decorator.text));
}
