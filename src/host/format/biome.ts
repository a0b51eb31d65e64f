import { execFile } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Inputs } from '../disk/inputs.js';
import { manifestIn, packageFolder } from '../disk/packages.js';
import { upFrom } from '../disk/paths.js';

const SETTINGS = ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'];
const NOT_FORMATTED = 'formatter is currently disabled';

/** A file of a type that Biome does not format stays as it is. */
export function startBiome(
  installed: string,
  inputs: Inputs,
): (path: string, text: string) => Promise<string> {
  const [program, ...first] = commandOf(installed);
  return (path, text) => {
    // Biome looks for its settings from its working directory.
    const settings = inputs.nearest(SETTINGS, dirname(path));
    const cwd = settings ? dirname(settings) : upFrom(dirname(path)).find((at) => existsSync(at));
    const args = [...first, 'format', '--colors=off', `--stdin-file-path=${path}`];
    return new Promise((resolve, reject) => {
      const child = execFile(program, args, { cwd, maxBuffer: 2 ** 30 }, (failure, out, err) => {
        if (err.includes(NOT_FORMATTED)) resolve(text);
        else if (failure) reject(new Error(reasonIn(err) ?? failure.message));
        else resolve(out);
      });
      // Biome may exit without reading its input. It then prints the reason.
      child.stdin?.on('error', () => {}).end(text);
    });
  };
}

/** Returns Biome's first error, with its position if the error is in Biome's settings. */
function reasonIn(report: string): string | null {
  const complaint = /^\s*[×✖] (.+)/m.exec(report)?.[1];
  const place = /\.?biome\.jsonc?:\d+:\d+/.exec(report)?.[0];
  return complaint ? [place, complaint].filter(Boolean).join(': ') : null;
}

/** Uses the native program if there is exactly one candidate, because Biome's launcher starts a Node process for each file. */
function commandOf(installed: string): [string, ...string[]] {
  const real = realpathSync(installed);
  const [native, rival] = Object.keys(manifestIn(real).optionalDependencies ?? {})
    .filter((name) => name.includes(`-${process.platform}-${process.arch}`))
    .flatMap((name) => packageFolder(name, real) ?? []);
  if (!native || rival || process.env.BIOME_BINARY)
    return [process.execPath, join(real, 'bin/biome')];
  return [join(native, process.platform === 'win32' ? 'biome.exe' : 'biome')];
}
