/** Provides the input of each pack in a block, and the renderer for their templates. */
import type { Modules } from '../code/link.js';
import { checkedDiagnostic } from '../diagnostics/blame.js';
import { InputError, type Report } from '../diagnostics/diagnostic.js';
import { languagesFor } from '../languages/index.js';
import { copyOf } from '../model/copy.js';
import type { Schema } from '../model/types.js';
import { clientModule } from '../options/generators.js';
import type { Project } from '../pack-api/pack.js';
import { renderWithHelpers } from '../render/helpers.js';
import { createRenderer, type Render, type RendererOptions } from '../render/renderer.js';
import type { TemplateSet } from '../render/template-set.js';
import { modulesOf } from './import-paths.js';
import { linkDrafts } from './link-drafts.js';
import type { LoadedPack } from './load-packs.js';
import { Loan } from './loan.js';
import { Loans } from './loans.js';
import { type PackInput, type PlannedFile, placed } from './plan.js';
import { projectFor } from './project.js';
import type { PrintSetup, Setup } from './setup.js';
import { packTemplates } from './templates.js';

export class Printing {
  readonly setup: PrintSetup;
  readonly modules: Modules;
  readonly loans: Loans;
  readonly render: Render;

  constructor(
    private readonly schema: Schema,
    setup: Setup,
    private readonly report: Report,
    onView?: RendererOptions['onView'],
  ) {
    const { settings, environment, generators } = setup;
    const client = {
      clientModule: clientModule(generators),
      installedVersion: (name: string) => environment.installedVersion(name, settings.outputFolder),
    };
    this.modules = modulesOf(setup, report);
    this.loans = new Loans(schema, setup, client, (pack) => this.#loanOf(pack));
    this.setup = {
      ...setup,
      schema,
      fieldCode: this.loans.code,
      languageOf: languagesFor(setup.provider),
    };
    this.render = createRenderer({ languageOf: this.setup.languageOf, onView });
  }

  /** Returns the input of each pack that is enabled and can run. */
  inputs(): Map<LoadedPack, PackInput> {
    return new Map(
      this.setup.packs.flatMap((pack): [LoadedPack, PackInput][] => {
        const input = this.#inputOf(pack, this.report);
        return input ? [[pack, input]] : [];
      }),
    );
  }

  #inputOf(pack: LoadedPack, report: Report): PackInput | null {
    const { schema, setup } = this;
    const configured = setup.options.get(pack);
    if (!configured) return null;
    return {
      // A user's pack gets a copy, so that its changes do not affect the next pack.
      schema: pack.origin ? this.loans.alsoFor(copyOf(schema)) : schema,
      options: configured.values,
      report: pack.origin ? (given) => report(checkedDiagnostic(given)) : report,
      project: {
        ...projectFor(pack.name, configured, setup, report),
        ...setup.fieldCode,
        importPath: this.modules.specifier,
        render: this.#rendererFor(pack),
      },
    };
  }

  #loanOf(pack: LoadedPack): Loan | null {
    const isOn = this.setup.packs.includes(pack);
    // An enabled pack reports its diagnostics when it plans its own files, so they are ignored here.
    const input = this.#inputOf(pack, isOn ? () => {} : this.report);
    const lending = input && pack.lend?.(input as never, isOn);
    return lending
      ? new Loan(pack.name, lending, isOn, packTemplates(pack, this.setup), this.render)
      : null;
  }

  #rendererFor(pack: LoadedPack): Project['render'] {
    let templates: TemplateSet | undefined;
    const fail: Report = (diagnostic) => {
      throw new InputError(diagnostic);
    };
    return (plan) => {
      templates ??= packTemplates(pack, this.setup);
      const [file] = placed([plan], pack, this.setup, templates) as [PlannedFile];
      const text = renderWithHelpers(file, [], this.render) ?? '';
      const users = { id: file, at: file.at, isChecked: false, retrace: () => null };
      const draft = { path: file.path, at: file.at, text, users };
      return linkDrafts([draft], this.loans.all, this.modules, fail).get(file.path) ?? '';
    };
  }
}
