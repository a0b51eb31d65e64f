// Each preset beside the tool that it replaces: what gets through ValidationPipe, and what responses and Swagger show.
import { expect, test } from 'vitest';
import { Project, schemaOf } from '../support/project.js';
import { COMMENTS, isRelation, KINDS, matrixOf, OPERATIONS, VALUES } from './matrix.js';
import { classLoader, hasTools, library, NO_TOOLS, runTool } from './side-by-side.js';
import { PRESETS } from './support.js';

const N_KNOWS =
  /^@(?:Ignore|No\w+|Opt\w+|RReq|R(?:Add|Ln)On(?:Add|Set)|(?:Is\w+|Allow|Type|ValidateIf)\(.*)$/;
const OPENS =
  /^@(?:Dto(?:Create|Update)(?:Optional|Required)|DtoRelation(?:Can|Inc)\w+|Opt\w+|R\w+On\w*)$/;

const hiddenBy = (names) => (found) => found.what === 'keeps out' && names.test(found.comment);
const compoundKey = ({ what, field }) => field === 'orgId_seat' && what !== 'keeps out';
const defaultedDate = ({ what, field }) => what === 'may lack' && field === 'born';

/** `allowed` are the differences that docs/dto-presets.md lists. Each must occur, and no other may. */
const RUNS = [
  {
    tool: 'B',
    config: { classValidation: 'true' },
    // It stops at these.
    stands: (comment, field) =>
      !(comment.includes('CanUpdate') && field === 'orgs') &&
      !(comment.includes('CanDisconnect') && ['org', 'home'].includes(field)),
    allowed: [hiddenBy(/@(?:Ignore|DtoHidden|NoAdd|NoSet)/)],
  },
  { tool: 'V', config: {}, allowed: [(found) => compoundKey(found) && found.what !== 'lets in'] },
  {
    tool: 'T',
    config: {
      classValidator: 'true',
      swaggerDocs: 'true',
      reExport: 'false',
      extraImports: 'Narrow:narrow',
    },
    allowed: [
      hiddenBy(/@(?:Ignore|DtoReadOnly|NoAdd|NoSet)/),
      defaultedDate,
      // The tool does not check an enum, so it takes the NaN that this makes of one.
      ({ what, field, comment }) =>
        what === 'keeps out' && field.startsWith('size') && comment.startsWith('@Type'),
      // The two cancel each other's validators there, and these types have no other.
      ({ field, comment }) =>
        comment === '@DtoCreateRequired|@DtoCreateOptional' &&
        ['big', 'price', 'bytes', 'size'].includes(field),
    ],
  },
  {
    tool: 'N',
    config: { outputToNestJsResourceStructure: 'true', prettier: 'false' },
    // It stops at any word that it does not know.
    comments: COMMENTS.filter(
      (text) => !text || text.split('|').every((line) => N_KNOWS.test(line)),
    ),
    allowed: [
      compoundKey,
      ({ what, kind, role }) => what === 'keeps out' && kind === 'Pair' && role === 'Connect#Dto',
      // Its classes say that these are optional, and then refuse a body without them.
      ({ what, role, field, comment }) =>
        what === 'may lack' &&
        (role === 'Update#Dto' ||
          ['born', 'touched', 'preset', 'flag', 'homeId'].includes(field)) &&
        (comment === '@IsNotEmpty()' || ['born', 'touched'].includes(field)),
      // A Connect body needs one key, and not all.
      ({ what, role }) => what === 'may lack' && role === 'Connect#Dto',
      // Its relation inputs name a class that they do not import, so they refuse everything.
      ({ what, kind, field, comment }) =>
        /@R(?:Add|Ln)On/.test(comment) &&
        (what === 'lets in' ? isRelation(kind, field) : what === 'keeps out' && /Id$/.test(field)),
    ],
  },
];

const REFUSED = Symbol('refused');
const ROW = { ...Object.fromEntries(Object.keys(KINDS.Wide).map((name) => [name, null])), seat: 1 };

/** The application's own modules. Its class takes less than any generated one. */
function ownModules() {
  class Narrow {}
  library('class-validator').IsInt()(Narrow.prototype, 'id');
  return { narrow: { Narrow }, '@prisma/client': { Size: { S: 'S', L: 'L' }, Prisma: {} } };
}

/** Sends a body with `value` in each of these properties, and tells what the pipe makes of each. */
async function send(pipe, metatype, names, value) {
  const body = JSON.parse(JSON.stringify(Object.fromEntries(names.map((name) => [name, value]))));
  try {
    const result = await pipe.transform(body, { type: 'body', metatype });
    return (name) => result[name];
  } catch (errors) {
    if (!Array.isArray(errors)) return () => REFUSED;
    const refused = new Set(errors.map(({ property }) => property));
    return (name) => (refused.has(name) ? REFUSED : errors[0].target[name]);
  }
}

/** The paths of the values in it. */
function leavesOf(value, path = '') {
  if (value === undefined || value === REFUSED) return [];
  if (typeof value !== 'object' || value === null) return [path];
  return [
    path,
    ...Object.entries(value).flatMap(([key, item]) => leavesOf(item, `${path}.${key}`)),
  ];
}

function isGood(kind, field, value) {
  if (!isRelation(kind, field))
    return value !== undefined && JSON.stringify(KINDS[kind][field]?.[1]) === JSON.stringify(value);
  const rows = value?.connect ?? value?.create ?? value?.update;
  return [rows].flat()[0]?.id === 1 && Array.isArray(rows) === (field === 'orgs');
}

const declared = (type) => Object.keys(new type());
const documented = (type) =>
  (Reflect.getMetadata('swagger/apiModelPropertiesArray', type.prototype) ?? []).map((name) =>
    name.slice(1),
  );

function serialized(type) {
  const { ClassSerializerInterceptor } = library('@nestjs/common');
  const transformerPackage = library('class-transformer');
  return Object.keys(
    new ClassSerializerInterceptor(null, { transformerPackage }).serialize(ROW, { type }),
  );
}

/** Where two request classes treat a body differently. */
async function* requestDifferences(pipe, kind, after, before) {
  const fields = [...Object.keys(KINDS[kind]), ...(kind === 'Pair' ? ['orgId_seat'] : [])];
  const inBoth = declared(after).filter((field) => declared(before).includes(field));
  for (const isOperation of [false, true]) {
    const names = fields.filter((field) => isRelation(kind, field) === isOperation);
    if (isOperation && !declared(after).some((field) => names.includes(field))) continue;
    for (const value of isOperation ? OPERATIONS : VALUES) {
      const now = await send(pipe, after, names, value);
      const then = await send(pipe, before, names, value);
      for (const field of names) {
        const [mine, old] = [leavesOf(now(field)), leavesOf(then(field))];
        const isNowOptional =
          value === undefined && now(field) !== REFUSED && then(field) === REFUSED;
        if (mine.some((leaf) => !old.includes(leaf))) yield { what: 'lets in', field, value };
        else if (isNowOptional && inBoth.includes(field)) yield { what: 'may lack', field };
        else if (
          old.length > Math.max(mine.length, Number(isOperation)) &&
          isGood(kind, field, value)
        )
          yield { what: 'keeps out', field, value };
      }
    }
  }
}

/** Generates with both, and gives a way to find a class of each. */
async function generateBoth(tool, config, text) {
  const options = Object.entries(config).map(([name, value]) => `${name} = "${value}"`);
  const block = [`preset = "${PRESETS[tool]}"`, 'output = "./ours"', ...options].join('\n');
  const project = new Project({ 'schema.prisma': schemaOf('postgresql', text, block) });
  const { files, diagnostics } = await project.plan();
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  await runTool(PRESETS[tool], project, 'theirs', config);

  // For a list of enums, two of the tools write a decorator that does not parse.
  const written = project
    .list('theirs')
    .map((path) => [
      `theirs/${path}`,
      project.read(`theirs/${path}`).replaceAll('enum: Size[]', 'enum: Size'),
    ]);
  const modules = ownModules();
  const [ours, theirs] = [Object.entries(files), written].map((entries) =>
    classLoader(new Map(entries.map(([path, code]) => [project.path(path), code])), modules),
  );
  const warned = new Set(
    diagnostics.map(({ message }) =>
      /^`(@\w+)` (?:cannot be used )?on `(.*?)`/.exec(message)?.slice(1).join(' '),
    ),
  );
  return { ours, theirs, warned };
}

test.for(RUNS)('$tool lets in and shows no more than its tool', async (run, { skip }) => {
  skip(!hasTools, NO_TOOLS);
  const { tool, config, allowed, comments = COMMENTS, stands = () => true } = run;
  const { models, text } = matrixOf(comments, stands);
  const { ours, theirs, warned } = await generateBoth(tool, config, text);
  const pipe = new (library('@nestjs/common').ValidationPipe)({
    whitelist: true,
    transform: true,
    validationError: { target: true },
    exceptionFactory: (errors) => errors,
  });

  const compare = async (role, kind, [after, before]) => {
    const more = (what, now, then) =>
      now.flatMap((field) => (then.includes(field) ? [] : { what, field }));
    // The other two leave Swagger to the compiler plugin of NestJS, which documents every property.
    const inSwagger = 'BT'.includes(tool) ? documented(before) : declared(before);
    const differences = [
      ...more('declares', declared(after), declared(before)),
      ...more('documents', documented(after), inSwagger),
    ];
    if (role.startsWith('#'))
      differences.push(...more('serializes', serialized(after), serialized(before)));
    else
      for await (const each of requestDifferences(pipe, kind, after, before))
        differences.push(each);
    return { differences, fields: declared(after) };
  };

  const found = [];
  // Most annotations leave most classes as they are, and each pair of texts is run once.
  const compared = new Map();
  for (const { name, comment, kind } of models) {
    const held = [];
    for (const role of ['Create#Dto', 'Update#Dto', 'Connect#Dto', '#Dto', '#', '#Rel']) {
      const className = role.replace('#', name);
      const sources = [ours, theirs].map(({ sourceOf }) => sourceOf(className));
      expect(Boolean(sources[0]), `${role} for ${comment}`).toBe(Boolean(sources[1]));
      if (!sources[0]) continue;
      const id = [role, ...sources].join().replaceAll(name, kind);
      if (!compared.has(id))
        compared.set(
          id,
          await compare(
            role,
            kind,
            [ours, theirs].map(({ classOf }) => classOf(className)),
          ),
        );
      const { differences, fields } = compared.get(id);
      found.push(...differences.map((each) => ({ role, kind, comment, ...each })));
      if (/^(?:Create|Update)/.test(role) || (role === '#Dto' && comment.endsWith('IncludeId')))
        held.push(...fields);
    }

    const idle = OPENS.test(comment) ? Object.keys(KINDS[kind]) : [];
    for (const field of idle.filter((each) => !held.includes(each) && stands(comment, each)))
      if (!warned.has(`${comment} ${name}.${field}`))
        found.push({ what: 'is silent', kind, comment, field });
  }
  expect(found.filter((each) => !allowed.some((fits) => fits(each))).slice(0, 20)).toEqual([]);
  expect(allowed.filter((fits) => !found.some(fits)).map(String)).toEqual([]);
});
