/** The `format` option: the project's own Prettier or Biome, with the project's settings. */
import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { error, type Report, warning } from '../../diagnostics/diagnostic.js';
import type { BlockSettings } from '../../options/settings.js';
import type { EmittedFile } from '../../pipeline/setup.js';
import { packageFolder } from '../disk/packages.js';
import { portablePath } from '../disk/paths.js';
import type { DiskEnvironment } from '../project/environment.js';
import { startBiome } from './biome.js';
import { startPrettier } from './prettier.js';

const FORMATTERS = {
  prettier: { title: 'Prettier', name: 'prettier', start: startPrettier },
  biome: { title: 'Biome', name: '@biomejs/biome', start: startBiome },
};

export async function formatFiles(
  files: readonly EmittedFile[],
  formatter: keyof typeof FORMATTERS,
  settings: BlockSettings,
  { cwd, inputs }: DiskEnvironment,
  report: Report,
): Promise<EmittedFile[]> {
  const { title, name, start } = FORMATTERS[formatter];
  const at = settings.written.get('format')?.at ?? settings.at;
  const installed = packageFolder(name, settings.outputFolder, settings.folder, cwd);
  if (!installed && !settings.written.has('format')) {
    const message = `${title} is not installed in this project, so the files are not formatted.`;
    const fix = `Install \`${name}\` as a development dependency, or set \`format = false\`.`;
    report(warning('missing-formatter', at, message, fix));
    return [...files];
  }
  if (!installed) {
    const fix = `Install \`${name}\` as a development dependency, or remove \`format\`.`;
    report(error('missing-formatter', at, `${title} is not installed in this project.`, fix));
    return [];
  }

  const format = start(installed, inputs, settings);
  const formatted = [...files];
  // Invalid settings make every file fail for the same reason. Each reason is reported once.
  const failures = new Map<string, number>();
  const queue = files.entries();
  const work = async (): Promise<void> => {
    for (const [index, file] of queue) {
      if (file.once) continue;
      try {
        formatted[index] = { ...file, text: await format(file.path, file.text) };
      } catch (thrown) {
        const text = thrown instanceof Error ? thrown.message : String(thrown);
        const [first = '', second = ''] = stripVTControlCharacters(text)
          .trim()
          .split(/\s*\n\s*/);
        const reason = first.endsWith(':') ? `${first} ${second}` : first;
        failures.set(reason, Math.min(index, failures.get(reason) ?? index));
      }
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 8) }, work));

  for (const [reason, index] of [...failures].sort(([, a], [, b]) => a - b)) {
    const message = `${title} cannot format \`${portablePath(cwd, files[index]?.path ?? '')}\`: ${reason}`;
    const fix = `Check ${title}'s settings and the file's template. To write the file unformatted, remove \`format\`.`;
    report(error('format-failed', at, message, fix));
  }
  return formatted;
}
