import { type FilePlan, warning } from '../../pack/api.js';
import type { Catalog, ClassFile } from './catalog.js';
import { isReplaced } from './property-type.js';
import { type Helper, Scope } from './scope.js';
import { isRequest } from './shapes/shape.js';
import { fileView } from './view.js';

export function classFile(
  { path, shapes }: ClassFile,
  catalog: Catalog,
  helpers: Set<Helper>,
): FilePlan {
  return { path, template: 'file', view: fileView(shapes, new Scope(catalog, path, helpers)) };
}

/** Warns once for all the BigInt fields that would be validated as JSON numbers. */
export function warnOfRounding(catalog: Catalog): void {
  const { options, report } = catalog.context;
  if (options.classValidation !== true || options.convertValues) return;
  const scope = new Scope(catalog, '', new Set());
  const fields = new Set(
    catalog.files
      .flatMap(({ kind, shapes }) => (isRequest(kind) ? shapes : []))
      .flatMap(({ body }) => body.properties)
      .flatMap((property) => (isReplaced(property, scope) ? [] : (property.member?.field ?? [])))
      .filter(({ type }) => type.kind === 'scalar' && type.name === 'BigInt'),
  );
  const [first] = fields;
  if (!first) return;
  const others = fields.size > 1 ? ` and ${fields.size - 1} more` : '';
  const message = `Requests give the BigInt \`${first.name}\`${others} as a JSON number, which loses digits above 2^53.`;
  const fix = 'Set `convertValues = true` to take strings as well.';
  report(warning('dto-inexact-type', first.at, message, fix));
}
