import { CommandProject, DATASOURCE, MODEL } from '../host/support.js';

/** Another tool's block, as `prisma format` leaves it. */
export function oldBlock(provider, options = '', name = 'old') {
  const lines = options ? `  ${options}\n` : '';
  return `generator ${name} {\n  provider = ${JSON.stringify(provider)}\n${lines}}\n`;
}

export const schemaWith = (...blocks) => DATASOURCE + blocks.join('') + MODEL;

export const manifest = (devDependencies) => JSON.stringify({ devDependencies });

/** A project that sees none of the repository's packages, some of which are old tools. */
export function projectWith(blocks, files = {}) {
  return CommandProject.bare({ 'schema.prisma': schemaWith(blocks), ...files });
}
