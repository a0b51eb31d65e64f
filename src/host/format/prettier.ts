import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type * as Prettier from 'prettier';
import type { BlockSettings } from '../../options/settings.js';
import type { Inputs } from '../disk/inputs.js';

/** A file that Prettier has no parser for, or that `.prettierignore` names, stays as it is. */
export function startPrettier(
  installed: string,
  inputs: Inputs,
  { prettierConfig }: Pick<BlockSettings, 'prettierConfig'>,
): (path: string, text: string) => Promise<string> {
  let loading: Promise<typeof Prettier> | undefined;
  const load = async (): Promise<typeof Prettier> => {
    const prettier: typeof Prettier = createRequire(join(installed, 'package.json'))('./');
    // Under `--watch`, the settings may have changed since the last run.
    await prettier.clearConfigCache();
    return prettier;
  };

  return async (path, text) => {
    loading ??= load();
    const prettier = await loading;
    const config = typeof prettierConfig === 'object' ? prettierConfig.path : undefined;
    const isNearest = prettierConfig === 'nearest';
    const settingsFile = isNearest ? await prettier.resolveConfigFile(path) : config;
    if (settingsFile) inputs.note(settingsFile);
    inputs.nearest(['.editorconfig'], dirname(path));
    const ignorePath = inputs.nearest(['.prettierignore'], dirname(path)) ?? undefined;

    const options =
      prettierConfig === 'none'
        ? null
        : await prettier.resolveConfig(path, {
            editorconfig: isNearest,
            ...(config && { config }),
          });
    const { ignored, inferredParser } = await prettier.getFileInfo(path, {
      ignorePath,
      resolveConfig: isNearest,
      withNodeModules: true,
    });
    return ignored || !inferredParser
      ? text
      : prettier.format(text, { ...options, filepath: path });
  };
}
