/** `zod_layout = "combined"`: the schemas of enums, models and inputs, all in `index.ts` or each in its own file. */
import type { FilePlan, PlanInput } from '../../../pack-api/index.js';
import { withClosedLinks } from '../../shared/closed-links.js';
import { tellServed } from '../../shared/served.js';
import { zodContext } from '../context.js';
import { readEntities } from '../entities.js';
import type { ZodOptions } from '../options.js';
import { inOrderOfUse } from '../order.js';
import { servedBy } from '../served.js';
import { schemaSymbol, typeSymbol } from '../symbols.js';
import { enumView } from '../units.js';
import { type Contents, splitFiles } from './combined-files.js';
import { clientParts } from './combined-inputs.js';
import { modelParts, wantedBy } from './combined-models.js';
import { isLink } from './fields.js';
import { filePlanner } from './file.js';
import { withNames } from './names.js';
import { supportFor } from './support.js';

export async function planCombined(input: PlanInput<ZodOptions>): Promise<FilePlan[]> {
  const { options, project } = input;
  const schema = withClosedLinks(input.schema);
  // Input schemas recognize each other through their helpers, so split files must share one copy of the helpers.
  const context = zodContext({ ...input, schema }, 'prisma', options.splitFiles && options.inputs);
  tellServed(project, () => servedBy(zodContext({ ...input, report: () => {} }, 'prisma', false)));
  const entities = readEntities(context);
  const shown = options.createModelTypes ? entities : [];
  const support = supportFor(entities, context);
  const wanted = [
    ...schema.enums.flatMap((owner) => [
      { family: schemaSymbol, owner, role: 'row', name: `${owner.name}Schema` },
      { family: typeSymbol, owner, role: 'row', name: `${owner.name}Type` },
    ]),
    ...shown.flatMap((entity) => wantedBy(entity, options)),
  ];
  // A model's own names have precedence over the names of schemas that are derived from another model.
  wanted.sort((a, b) => Number(b.role === 'row') - Number(a.role === 'row'));
  const scope = withNames(
    wanted,
    support.flatMap(({ names }) => names),
    entities,
    context,
  );
  const linked = new Set(
    entities.filter(({ members }) => members.some(isLink)).map(({ model }) => model.name),
  );
  const enumNames: Parameters<typeof enumView>[1] = {
    declare: (owner) => ({
      name: scope.declare(schemaSymbol, owner, 'row'),
      typeName: scope.declare(typeSymbol, owner, 'row'),
    }),
  };
  const contents: Contents = {
    support,
    enums: schema.enums.map((node) => enumView(node, enumNames, context)),
    models: inOrderOfUse(shown, scope.ownerOf).map(({ entity }) => ({
      entity,
      parts: modelParts(entity, linked, scope),
    })),
    client: await clientParts(project, entities, scope),
  };
  if (options.splitFiles) return splitFiles(contents, scope, project);
  const { enums, models, client } = contents;
  const parts = [
    ...support.map(({ view }) => view),
    ...client.filter(({ kind }) => kind === 'enum'),
    ...enums,
    ...models.flatMap((model) => model.parts),
    ...client.filter(({ kind }) => kind !== 'enum'),
  ];
  return [filePlanner(context)('index.ts', parts, options.inputs ? entities : shown)];
}
