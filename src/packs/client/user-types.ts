/** How Prisma's files refer to the user's types. TypeScript does not check those files, so a misspelled name there would be `any`. */
import { isAbsolute } from 'node:path';
import {
  type Code,
  error,
  imported,
  key,
  literal,
  local,
  type Model,
  type Project,
  verbatim,
} from '../../pack-api/index.js';
import {
  type GeneratedClient,
  InputError,
  markerChanger,
  relativeSpecifier,
  type Source,
  withHeader,
} from '../shared/retyping.js';
import { fitsInEdit } from './edits.js';
import type { Mark } from './marks.js';
import type { FieldView, Templates } from './templates.js';

const EXPORT = 'EmitTypes';
/** No model and no enum can have this name. */
const ALIAS = '$Emit';

/** Matches a string literal, or one of the namespaces that are in scope in Prisma's own files. */
const CLIENT_NAMES = /(['"`])(?:\\.|(?!\1).)*\1|(?<![\w$.])(Prisma|\$Enums)(?=\.)/g;

/** The text of `emitTypes.ts`, the file in which TypeScript does check the user's types. */
export function typesFile(
  marks: readonly Mark[],
  client: GeneratedClient,
  project: Project,
): string {
  const fields = new Map<Model, FieldView[]>();
  for (const { model, field, type } of marks) {
    const view = {
      source: field,
      model,
      key: key(field.name),
      type: withClientNames(type, client),
    };
    if (!fields.get(model)?.push(view)) fields.set(model, [view]);
  }
  const view: Templates['types'] = {
    declaration: local(EXPORT),
    models: Array.from(fields, ([model, fields]) => ({ model, key: key(model.name), fields })),
  };
  const { path } = client.typesFile;
  return withHeader(path, project.render({ path, template: 'types', view }));
}

function withClientNames({ text }: Code, { entry }: GeneratedClient): Code {
  return verbatim(
    text.replace(CLIENT_NAMES, (found, _quote, name?: string) =>
      name ? imported(name, { from: entry, as: 'type' }).text : found,
    ),
  );
}

export function checkedType({ model, field }: Mark): string {
  return `${ALIAS}[${literal(model.name).text}][${literal(field.name).text}]`;
}

/** The import that one of Prisma's files needs in order to use `checkedType`. */
export function typesImport(source: Source, { typesFile }: GeneratedClient): string {
  return `import type { ${EXPORT} as ${ALIAS} } from ${moduleIn(source, typesFile.path)};`;
}

/** The user's type, written directly in Prisma's file, where it can use that file's names. */
export function inlineType({ type, field }: Mark, source: Source, client: GeneratedClient): string {
  const fail = (code: string, message: string, fix: string): never => {
    throw new InputError(error(code, field.at, `The type of \`${field.name}\` ${message}.`, fix));
  };
  const userModule = (): string =>
    client.userModule ??
    fail(
      'no-imports',
      'uses `imports`, but the `imports` option is not set',
      'Name your module in the generator block: `imports = "./types.ts"`.',
    );
  const text = verbatim(
    markerChanger(({ kind, name }) =>
      kind === 'namespace' ? `import(${moduleIn(source, userModule())})` : name,
    )(type.text),
  ).toJSON();
  if (!fitsInEdit(text))
    fail(
      'client-mark',
      'contains `/*:emit*/`, which prisma-emit uses to mark its changes',
      'Remove it.',
    );
  return /^[\w$.]+$/.test(text) ? text : `(${text})`;
}

/** TypeScript resolves `./a.js` to `./a.ts` in every mode. Deno does not, and for Deno Prisma's own imports end in `.ts`. */
function moduleIn({ path, text }: Source, module: string): string {
  const first = text.indexOf('from "../') >>> 0;
  const isTs = /^from "[^"]+\.[cm]?ts"/.test(text.slice(first, first + 80));
  return literal(isAbsolute(module) ? relativeSpecifier(path, module, isTs ? 'ts' : 'js') : module)
    .text;
}
