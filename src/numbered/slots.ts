import { resolve } from 'node:path';
import { error, type Report, type Span, warning } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/suggest.js';
import type { BlockSettings } from '../options/settings.js';
import type { WrittenOption, WrittenText } from '../options/written.js';

/** Each kind of slot, and the level that prints it. `file` is `templateN` itself. */
export const PARENTS = {
  content: 'file',
  typeMapImports: 'file',
  enumsContent: 'file',
  fieldsContent: 'content',
  importedTypesContent: 'content',
  fieldsMap: 'fieldsContent',
  importedTypesMap: 'importedTypesContent',
  valuesMap: 'enumsContent',
} as const;

export type SlotKind = keyof typeof PARENTS;
export type Level = SlotKind | 'file';

export interface Slot {
  readonly level: Level;
  readonly text: WrittenText;
}

/** A `fileN` with its `templateN` and slots. */
export interface NumberedFile {
  readonly number: string;
  readonly path: string;
  readonly at: Span;
  readonly template: Slot;
  /** By the name under which each is printed, such as `fieldsMapKeys`. */
  readonly slots: ReadonlyMap<string, Slot>;
}

const KINDS = Object.keys(PARENTS) as SlotKind[];

export function kindOf(name: string): SlotKind | undefined {
  return KINDS.find((kind) => name.startsWith(kind));
}

export function isEtaPath(template: string): boolean {
  return /^(?!.*\{\{).*\.eta$/.test(template);
}

/** The whole pairs of a block, in the order of their `fileN` options. */
export function numberedFiles(
  { written, baseOf, habits }: BlockSettings,
  report: Report,
): NumberedFile[] {
  const slotsByNumber = new Map<string, Map<string, Slot>>();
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
    const level = kindOf(name);
    if (!level) {
      const fix = didYouMean(name.replace(/[\d_].*/, ''), KINDS);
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
    if (isEtaPath(written.get(`template${number}`)?.items[0]?.text ?? '')) {
      const message = `\`${option.name}\` has no effect, since \`template${number}\` is an Eta file.`;
      report(warning('idle-option', option.nameAt, message, 'Move its text into that file.'));
    }
    const slots = slotsByNumber.get(number) ?? new Map<string, Slot>();
    slotsByNumber.set(number, slots.set(name, { level, text: firstText(option, report) }));
  }

  return [...written.values()].flatMap((option): NumberedFile | [] => {
    const [, number] = /^file(\d+)$/.exec(option.name) ?? [];
    if (number === undefined || !isSet(option.name)) return [];
    const template = written.get(`template${number}`);
    if (!template || !isSet(template.name)) {
      warnOfHalf(option, `template${number}`);
      return [];
    }
    const { text, at } = firstText(option, report);
    if (/[\x00-\x1f]|(?:^|[\\/])\.{0,2}$/.test(text)) {
      report(
        error(
          'bad-option',
          at,
          `\`${option.name}\` cannot be ${JSON.stringify(text)}.`,
          'Give it the path of a file.',
        ),
      );
      return [];
    }
    const slots = slotsByNumber.get(number) ?? new Map<string, Slot>();
    return {
      number,
      path: resolve(baseOf(`file${number}`), text),
      at,
      template: { level: 'file', text: firstText(template, report) },
      slots,
    };
  });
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
        'Write it as one text, with `\\n` between lines.',
      ),
    );
  return first ?? { text: '', at, locate: () => at };
}
