import { resolve } from 'node:path';
import type { DecoratorSite } from '../attributes/plugin.js';
import { type Code, join } from '../code/code.js';
import { blaming } from '../diagnostics/blame.js';
import type { Report } from '../diagnostics/diagnostic.js';
import { clientModule, isClient } from '../options/generators.js';
import type { PackOptions } from '../options/pack-options.js';
import type { FieldCode, Project } from '../pack-api/pack.js';
import type { Internals } from '../packs/shared/internals.js';
import type { Listening } from '../packs/shared/served.js';
import type { CommentRules } from '../schema/comment-rules.js';
import { readText } from '../schema/comments.js';
import { itemsOf, type SchemaFile, textOf } from '../syntax/schema-tree.js';
import { generatorOptions } from './generator-options.js';
import type { Plugins } from './load-plugins.js';
import type { Setup } from './setup.js';

/** Builds the `Project` that a pack receives. */
export function projectFor(
  pack: string,
  { written }: PackOptions,
  setup: Setup,
  report: Report,
): Omit<Project, 'importPath' | 'render' | keyof FieldCode> & Listening & Internals {
  const { settings, packs, options, plugins, files, generators, environment } = setup;
  return {
    onServed: setup.onServed?.bind(null, pack),
    previewFeatures: () => previewFeaturesOf(files),
    outputFolder: settings.outputFolder,
    outputFile: settings.outputFile,
    typedJson: settings.typedJson,
    clientModule: clientModule(generators),
    hasClientBlock: generators.some(isClient),
    async dmmf() {
      environment.showStep("reading Prisma Client's types");
      const document = await environment.dmmf(files);
      environment.showStep(`running the ${pack} pack`);
      return document;
    },
    generatorOptions: () => generatorOptions(setup),
    async load(name, folder) {
      const found = await environment.find(name, resolve(environment.cwd, folder));
      return found?.kind === 'file' ? environment.load(found.path) : null;
    },
    installedVersion: (name) => environment.installedVersion(name, settings.outputFolder),
    optionsOf(name) {
      const on = packs.find((other) => other.name === name);
      return (on && options.get(on)?.values) ?? null;
    },
    isSet: (name) => written.has(name),
    optionAt: (name) => written.get(name)?.at ?? settings.at,
    readFileOf(name) {
      const option = written.get(name);
      const path = option?.items[0]?.text;
      if (!option || !path) return null;
      return environment.read(resolve(settings.baseOf(option.name), path))?.text ?? null;
    },
    decorators: (site) => decoratorsAt({ ...site, pack }, plugins),
    readComment: (text, at, rules) =>
      readText({ text, locate: () => at }, 'field', {
        ...commentRules(setup, rules ? () => {} : report),
        ...(rules && { annotations: new Map(Object.entries(rules)) }),
      }),
  };
}

export function commentRules(
  { settings, annotations, plugins }: Setup,
  report: Report,
): CommentRules {
  return {
    annotations,
    namespaces: plugins.namespaces,
    ignoresDirectives: !settings.directives,
    looseDirectives: settings.directives && settings.habits.looseDirectives,
    hasImports: settings.imports !== null,
    typedJson: settings.typedJson,
    report,
  };
}

function decoratorsAt(site: DecoratorSite, { namespaces, origins }: Plugins): Code[] {
  return (site.field ?? site.model).attributes.flatMap(({ namespace, name, args, at }) => {
    const plugin = namespaces.get(namespace);
    return blaming(`The plugin \`${namespace}\``, origins.get(plugin) ?? at.file, () =>
      [plugin?.methods[name]?.decorators?.(args as never, site) ?? []]
        .flat()
        .map((decorator) => join([decorator])),
    );
  });
}

function previewFeaturesOf(files: readonly SchemaFile[]): string[] {
  return files
    .flatMap(({ blocks }) => blocks.filter(({ keyword }) => keyword === 'generator'))
    .flatMap(({ properties }) => properties.filter(({ name }) => name.text === 'previewFeatures'))
    .flatMap(({ value }) => itemsOf(value).flatMap((item) => textOf(item) ?? []));
}
