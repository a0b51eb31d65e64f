/** One `fileN` with its options: the files that it asks for, and the text of each. */
import { basename, isAbsolute, resolve } from 'node:path';
import { withImports } from '../code/link.js';
import { type Diagnostic, error, hasErrors, warning } from '../diagnostics/diagnostic.js';
import type { Schema } from '../model/types.js';
import type { Trace } from '../render/trace.js';
import type { Hole } from '../syntax/placeholders.js';
import { type NumberedBlock, wholeScope } from './block.js';
import { checkSlot, type Parts } from './check.js';
import { Expander } from './expand.js';
import { Faults, type Printed } from './printed.js';
import { type RowScope, rowName } from './scope.js';
import { narrowed, shownSchema } from './shown.js';
import { isEtaPath, type NumberedFile, type Slot } from './slots.js';
import { userImport } from './user-import.js';
import { textOf } from './value.js';

/** One file to write, and the model or the enum that it is for. */
export interface Target {
  readonly path: string;
  readonly row: Partial<Pick<RowScope, 'model' | 'enum' | 'index' | 'count'>>;
}

export class Numbered {
  readonly #parts: ReadonlyMap<Slot, Parts>;
  readonly #hasPath: boolean;
  readonly #faults = new Faults();
  readonly #expander: Expander;
  readonly #told = new Set<string>();
  #shown: Schema | undefined;

  /** It reports what is wrong with the options' texts. */
  constructor(
    readonly file: NumberedFile,
    private readonly block: NumberedBlock,
  ) {
    const { schema, settings, extras, report } = block;
    const rules = {
      schema,
      extras,
      report,
      isLenient: settings.habits.lenientNames,
      hasDrizzle: settings.packs.includes('drizzle'),
    };
    const ofPath: Diagnostic[] = [];
    const path = checkSlot(file.path, file, { ...rules, report: (found) => ofPath.push(found) });
    ofPath.forEach(report);
    this.#hasPath = !hasErrors(ofPath);
    const slots = this.isEta ? [] : [file.template, ...file.slots.values()];
    this.#parts = new Map(slots.map((slot) => [slot, checkSlot(slot, file, rules)])).set(
      file.path,
      path,
    );
    this.#expander = this.#expanderWith(null);
  }

  /** Whether `templateN` is the path of an Eta template, and not a text with placeholders. */
  get isEta(): boolean {
    return isEtaPath(this.file.template.text.text);
  }

  targets(): Target[] {
    const { path: slot, folder, number, at } = this.file;
    const written = slot.text.text;
    const brackets = /\[(?:model|enum)\b[^\]]*]/.exec(written);
    if (brackets) {
      const place = slot.text.locate(brackets.index, brackets.index + brackets[0].length);
      const fix = 'In an option, write `{{baseModelName}}` or `{{baseEnumName}}`.';
      this.block.report(
        warning(
          'near-miss',
          place,
          `\`${brackets[0]}\` is not replaced in the path of a \`fileN\` option.`,
          fix,
        ),
      );
    }
    if (slot.level === 'file') return [{ path: resolve(folder, written), row: {} }];
    if (!this.#hasPath) return [];
    const targets = new Map<string, Target>();
    for (const scope of this.#expander.rowsOf(slot, this.scopeOf({ path: '', row: {} }))) {
      const printed = this.#expander.whole(slot, scope);
      if (!printed || this.#reportFaults(printed)) continue;
      // An empty value at the start must not make the path absolute.
      const path = resolve(folder, (isAbsolute(written) ? '' : './') + textOf(printed.value));
      const { model, enum: item, index, count } = scope;
      const rival = targets.get(path);
      if (rival) {
        const message = `\`${rowName(rival.row)}\` and \`${rowName(scope)}\` would both be written to \`${basename(path)}\`.`;
        this.block.report(
          error(
            'same-path',
            at,
            message,
            `Add a variable or a filter to \`file${number}\` that makes the paths different.`,
          ),
        );
      } else
        targets.set(path, { path, row: { ...(model ? { model } : { enum: item }), index, count } });
    }
    return [...targets.values()];
  }

  /** The text may contain references. Null if the template skips the file, or has a fault. */
  render(target: Target): string | null {
    const printed = this.#expander.whole(this.file.template, this.scopeOf(target));
    if (!printed || this.#reportFaults(printed)) return null;
    const { name } = this.block.languageOf(target.path);
    if (name !== 'other') this.#reportUnquoted(printed, name === 'typescript');
    return printed.value;
  }

  retrace(target: Target, trace: Trace): string | null {
    return this.#expanderWith(trace).whole(this.file.template, this.scopeOf(target))?.value ?? null;
  }

  /** The names that one of its options reads, if it is set. */
  variablesOf(option: string): ReadonlySet<string> {
    const slot = this.file.slots.get(option);
    return slot ? this.#expander.variablesOf(slot) : new Set();
  }

  withUserImport(path: string, text: string): string {
    return withImports(text, userImport(this.#holes(), path, text, this.block.modules));
  }

  /** A checked template reads only the rows of its own level and those around it. */
  scopeOf({ path, row }: Target): RowScope {
    const { schema, code } = this.block;
    this.#shown ??= shownSchema(schema, this.#expander.variablesOf(this.file.template), code);
    const item = row.model ?? row.enum;
    const scope = wholeScope(item ? narrowed(this.#shown, item) : this.#shown, path, this.block);
    return { ...scope, ...row } as RowScope;
  }

  #expanderWith(trace: Trace | null): Expander {
    const { extras, settings } = this.block;
    const { simpleCamelCase } = settings.habits;
    return new Expander(
      { file: this.file, extras, simpleCamelCase, faults: this.#faults },
      this.#parts,
      trace,
    );
  }

  #holes(): Hole[] {
    return [...this.#parts.values()].flat().filter((part) => part.kind === 'hole');
  }

  #reportFaults({ value }: Printed<string>): boolean {
    const faults = this.#faults.in(value);
    for (const [cause, fault] of faults) if (this.#isNew(cause)) this.block.report(fault);
    return hasErrors([...faults.values()]);
  }

  #reportUnquoted({ unquoted }: Printed<string>, isSource: boolean): void {
    for (const { name, text, at } of unquoted) {
      if (!this.#isNew(`${at.line}:${at.column}`)) continue;
      const message = `This puts the text ${JSON.stringify(text.slice(0, 60))} into ${isSource ? 'a source' : 'the'} file unquoted.`;
      const fix = `Write {{${name}|literal}}, {{${name}|key}} or {{${name}|comment}}.`;
      this.block.report(warning('unquoted-text', at, message, fix));
    }
  }

  #isNew(cause: string): boolean {
    return this.#told.size < this.#told.add(cause).size;
  }
}
