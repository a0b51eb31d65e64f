/** The option `fileName`, which names the one file of a pack. */
import * as z from 'zod';
import { type Project, type Report, warning } from '../../pack-api/index.js';
import { sharedOptions } from './other-packs.js';

export const FILE_NAME = z
  .string()
  .regex(/^[^\x00-\x1f]+(?<!\.d|\/)\.[cm]?ts$/, 'Use the name of a `.ts` file.');

/** The paths to use when one file is split into several: `a.ts` and `a/index.ts` both give the folder `a`. */
export function splitPaths(fileName: string): (stem: string) => string {
  const [, name = '', extension] = /^(.*?)((?:\.d)?\.\w+)$/.exec(fileName) ?? [];
  const folder = `${name}/`.replace(/(^|\/)index\/$/, '$1');
  return (stem) => `${folder}${stem}${extension}`;
}

/** A file beside another: `a.ts` and `json` give `a-json.ts`. */
export function siblingPath(fileName: string, suffix: string): string {
  return fileName.replace(/(?:\.d)?\.\w+$/, (extension) => `-${suffix}${extension}`);
}

export function helpersPath(fileName: string): string {
  return siblingPath(fileName, 'helpers');
}

/** Warns if `output` names a file that no pack writes. */
export function checkOutputFile(
  pack: string,
  fileName: string,
  project: Project,
  report: Report,
): void {
  const { outputFile } = project;
  if (outputFile === null || project.isSet('fileName')) return;
  const drizzle = sharedOptions(project, 'drizzle');
  const types = sharedOptions(project, 'types');
  const written = [
    drizzle && (drizzle.fileName ?? outputFile),
    types && (types.fileName ?? outputFile),
    sharedOptions(project, 'kysely')?.enumFileName,
    ...(['enums', 'kysely', 'zod'] as const).map((name) => sharedOptions(project, name)?.fileName),
  ];
  if (written.includes(outputFile)) return;
  const message = `\`output\` names the file \`${outputFile}\`, but the \`${pack}\` pack uses only the folder of that path, and names its file \`${fileName}\`.`;
  const fix = `Add \`${pack}_fileName = ${JSON.stringify(outputFile)}\`, or set \`output\` to a folder.`;
  report(warning('output-file', project.optionAt('fileName'), message, fix));
}
