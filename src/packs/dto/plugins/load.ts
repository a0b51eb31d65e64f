import { dirname } from 'node:path';
import type { GeneratorOptions } from '@prisma/generator-helper';
import { didYouMean, error } from '../../../pack-api/index.js';
import type { DtoContext } from '../context.js';
import { importsOf } from '../imports.js';
import type { BaseGenerator } from './base-generator.js';

export interface PluginClass {
  /** The name that it is exported under. */
  readonly name: string;
  readonly Class: new (options: GeneratorOptions) => BaseGenerator;
}

/** Loads the classes that `extraGenerators` names. For a module without names, it loads all generators that the module exports. */
export async function loadGenerators({
  options,
  project,
  report,
}: DtoContext): Promise<PluginClass[]> {
  const at = project.optionAt('extraGenerators');
  const fail = (message: string, fix: string): void =>
    report(error('dto-plugin', at, message, fix));
  const plugins: PluginClass[] = [];
  const add = (name: string, value: unknown): void => {
    if (isGenerator(value))
      plugins.push({ name: name === 'default' ? value.name : name, Class: value });
    else
      fail(
        `\`${name}\` is not a generator.`,
        'Extend `BaseGenerator` of `prisma-emit/dto`, with a `generate` method.',
      );
  };

  for (const item of options.extraGenerators) {
    if (typeof item === 'function') {
      add(item.name, item);
      continue;
    }
    const named = importsOf([item]);
    const whole = typeof item === 'string' ? [] : [{ name: '', exported: '*', from: item.from }];
    for (const { name, exported, from } of named.length > 0 ? named : whole) {
      const loaded =
        (await project.load(from, dirname(at.file))) ?? (await project.load(from, '.'));
      if (!loaded) {
        fail(
          `There is no module \`${from}\`.`,
          'Correct the path. The path is relative to the folder of this file.',
        );
        continue;
      }
      // The exports of a CommonJS module are under `default`.
      const exports = { ...loaded, ...(typeof loaded.default === 'object' && loaded.default) };
      const all = Object.entries(exports).filter(([, value]) => isGenerator(value));
      if (exported !== '*' && exported !== '') {
        if (exported in exports) add(name, (exports as Record<string, unknown>)[exported]);
        else
          fail(
            `\`${from}\` does not export \`${exported}\`.`,
            didYouMean(
              exported,
              all.map(([key]) => key),
            ),
          );
      } else if (all.length === 0)
        fail(`\`${from}\` exports no generator.`, 'Export a class that extends `BaseGenerator`.');
      else
        for (const [value, key] of new Map(all.map(([key, value]) => [value, key])))
          add(key, value);
    }
  }
  return plugins;
}

function isGenerator(value: unknown): value is PluginClass['Class'] {
  return typeof value === 'function' && typeof value.prototype?.hasAnnotation === 'function';
}
