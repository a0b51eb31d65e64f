import { error, type Report, type Span, warning } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { BlockSettings } from '../options/settings.js';
import type { WrittenOption, WrittenText } from '../options/written.js';
import { type Lookup, readLookup } from './lookups.js';

/** Each kind of slot, and the level that prints it. `file` is `templateN` itself. */
export const PARENTS = {
  content: 'file',
  joinTablesContent: 'file',
  typeMapImports: 'file',
  enumsContent: 'file',
  fieldsContent: 'content',
  importedTypesContent: 'content',
  checksContent: 'content',
  fieldsMap: 'fieldsContent',
  importedTypesMap: 'importedTypesContent',
  checksMap: 'checksContent',
  valuesMap: 'enumsContent',
} as const;

export type SlotKind = keyof typeof PARENTS;

/** A level determines which variables a text can read, and which slots it can print. */
export type Level = Exclude<SlotKind, 'joinTablesContent'> | 'file';

export interface Slot {
  /** `template` is `templateN`, and `path` is `fileN`. Where the path names a model or an enum, both are at its level. */
  readonly kind: SlotKind | 'template' | 'path';
  readonly level: Level;
  readonly text: WrittenText;
}

/** A `fileN` with its `templateN` and slots. */
export interface NumberedFile {
  readonly number: string;
  /** The folder that its path is relative to. */
  readonly folder: string;
  readonly at: Span;
  readonly path: Slot;
  readonly template: Slot;
  /** By the name under which each is printed, such as `fieldsMapKeys`. */
  readonly slots: ReadonlyMap<string, Slot>;
  readonly lookups: ReadonlyMap<string, Lookup>;
}

export const KINDS = Object.keys(PARENTS) as SlotKind[];

export function kindOf(name: string): SlotKind | undefined {
  return KINDS.find((kind) => name.startsWith(kind));
}

export function levelOf(kind: SlotKind): Level {
  return kind === 'joinTablesContent' ? 'content' : kind;
}

/** The slots that a text can print, by their names. */
export function slotsIn({ kind, level }: Slot, { slots }: NumberedFile): Map<string, Slot> {
  const levels = kind === 'path' ? [] : kind === 'template' ? [level, 'file'] : [level];
  return new Map([...slots].filter(([, slot]) => levels.includes(PARENTS[slot.kind as SlotKind])));
}

export function isEtaPath(template: string): boolean {
  return /^(?!.*\{\{).*\.eta$/.test(template);
}

/** The files of a block that have both `fileN` and `templateN`, in the order of their `fileN` options. */
export function numberedFiles(
  { written, baseOf, habits }: BlockSettings,
  report: Report,
): NumberedFile[] {
  const slotsByNumber = new Map<string, Map<string, Slot>>();
  const lookupsByNumber = new Map<string, Map<string, Lookup>>();
  const isSet = (name: string): boolean => Boolean(written.get(name)?.items[0]?.text);
  const warnOfHalf = ({ name, nameAt }: WrittenOption, missing: string): void =>
    report(
      warning(
        'half-pair',
        nameAt,
        `\`${name}\` writes nothing without \`${missing}\`.`,
        `Set \`${missing}\`, or remove \`${name}\`.`,
      ),
    );

  for (const option of written.values()) {
    const [, number, name] = /^template(\d+)(?:_(.*))?$/.exec(option.name) ?? [];
    if (number === undefined) continue;
    if (name === undefined) {
      if (isSet(option.name) && !isSet(`file${number}`)) warnOfHalf(option, `file${number}`);
      continue;
    }
    const kind = name.startsWith('lookup') ? 'lookup' : kindOf(name);
    if (!kind) {
      const lookup = name.replace(/^look_?up/i, 'lookup');
      const fix =
        lookup !== name
          ? `Did you mean \`${lookup}\`?`
          : didYouMean(name.replace(/[\d_].*/, ''), KINDS);
      report(
        (habits.lenientNames ? warning : error)(
          'unknown-slot',
          option.nameAt,
          `There is no slot \`${name}\`.`,
          fix,
        ),
      );
      continue;
    }
    if (!isSet(`template${number}`) && !isSet(`file${number}`))
      warnOfHalf(option, `template${number}`);
    const isInPath =
      written.get(`file${number}`)?.items[0]?.text.includes(name) && kind === 'lookup';
    if (!isInPath && isEtaPath(written.get(`template${number}`)?.items[0]?.text ?? '')) {
      const message = `\`${option.name}\` has no effect, since \`template${number}\` is an Eta file.`;
      report(warning('idle-option', option.nameAt, message, 'Move its text into that file.'));
    }
    if (kind === 'lookup') {
      const lookups = lookupsByNumber.get(number) ?? new Map<string, Lookup>();
      lookupsByNumber.set(number, lookups.set(name, readLookup(option, report)));
      continue;
    }
    const slots = slotsByNumber.get(number) ?? new Map<string, Slot>();
    const slot = { kind, level: levelOf(kind), text: firstText(option, report) };
    slotsByNumber.set(number, slots.set(name, slot));
  }

  return [...written.values()].flatMap((option): NumberedFile | [] => {
    const [, number] = /^file(\d+)$/.exec(option.name) ?? [];
    if (number === undefined || !isSet(option.name)) return [];
    const template = written.get(`template${number}`);
    if (!template || !isSet(template.name)) {
      warnOfHalf(option, `template${number}`);
      return [];
    }
    const path = firstText(option, report);
    const { text, at } = path;
    if (/[\x00-\x1f]|(?:^|[\\/])\.{0,2}$/.test(text)) {
      report(
        error(
          'bad-option',
          at,
          `\`${option.name}\` cannot be ${JSON.stringify(text)}.`,
          'Set it to the path of a file.',
        ),
      );
      return [];
    }
    const level = levelOfPath(text);
    return {
      number,
      folder: baseOf(`file${number}`),
      at,
      path: { kind: 'path', level, text: path },
      template: { kind: 'template', level, text: firstText(template, report) },
      slots: slotsByNumber.get(number) ?? new Map(),
      lookups: lookupsByNumber.get(number) ?? new Map(),
    };
  });
}

function levelOfPath(path: string): Level {
  if (!path.includes('{{')) return 'file';
  return /\{\{\s*(?:baseEnumName|enumName)\b/.test(path) ? 'enumsContent' : 'content';
}

function firstText(
  { name, at, items: [first, second] }: WrittenOption,
  report: Report,
): WrittenText {
  if (second)
    report(
      warning(
        'unused-items',
        second.at,
        `Only the first item of \`${name}\` is used.`,
        'Write one string, with `\\n` between lines.',
      ),
    );
  return first ?? { text: '', at, locate: () => at };
}
