/** `zod_inputs`: a strict schema for every argument of Prisma Client. */

import type { FilePlan, PlanInput, Project } from '../../../pack-api/index.js';
import { readClient } from '../../shared/client.js';
import { isClientBefore } from '../../shared/client-version.js';
import { withClosedLinks } from '../../shared/closed-links.js';
import { siblingPath, splitPaths } from '../../shared/file-name.js';
import { zodContext } from '../context.js';
import type { Entity } from '../entities.js';
import type { InputPart } from '../input-views.js';
import type { ZodOptions } from '../options.js';
import { importer } from '../rules/importer.js';
import type { ZodScope } from '../scope.js';
import { readScope } from '../units.js';
import { Access } from './access.js';
import { type InputsContext, inputSchemaSymbol } from './context.js';
import { inputParts } from './parts.js';

/**
 * For each name that a module uses, TypeScript walks back through all the module's declarations. So checking time grows
 * with the square of a file's length. With more schemas than this, each model gets its own file.
 */
const MOST_IN_ONE_FILE = 1000;

export async function planInputs(input: PlanInput<ZodOptions>): Promise<FilePlan[]> {
  const parts = inputParts(await inputsContext(input));
  const path = siblingPath(input.options.fileName, 'inputs');
  if (parts.length <= MOST_IN_ONE_FILE) return [{ path, template: 'inputs', view: { parts } }];

  const groups = new Map<string, InputPart[]>();
  for (const part of parts) {
    const name = part.model?.name ?? '_shared';
    if (!groups.get(name)?.push(part)) groups.set(name, [part]);
  }
  const pathOf = splitPaths(path);
  const modules = [...groups.values()].map(([first]) => inputSchemaSymbol.module(first?.id ?? ''));
  return [
    { path, template: 'index', view: { modules } },
    ...Array.from(groups, ([name, own]) => ({
      path: pathOf(name),
      template: 'inputs',
      view: { parts: own },
    })),
  ];
}

export async function inputsContext(input: PlanInput<ZodOptions>): Promise<InputsContext> {
  const { project } = input;
  const schema = withClosedLinks(input.schema);
  // Arguments often arrive as JSON, and Prisma Client takes a date as text too.
  const options = { ...input.options, coerce: true, exactOptional: false };
  const context = zodContext({ ...input, schema, options }, 'prisma', true);
  const { entities, scope } = readScope(context, importer(options, project));
  return withClient(project, entities, scope);
}

/** The schema in `scope` must already have its links closed (see shared/closed-links.ts). */
export async function withClient(
  project: Project,
  entities: readonly Entity[],
  scope: ZodScope,
): Promise<InputsContext> {
  const { schema, options } = scope;
  return {
    scope,
    client: await readClient({ project, schema }),
    access: new Access(options),
    entities: new Map(entities.map((entity) => [entity.model.name, entity])),
    members: new Map(
      entities.flatMap(({ members }) => members.map((member) => [member.source, member])),
    ),
    hasOmit: options.allArguments && !isClientBefore(project, 6, 2),
  };
}
