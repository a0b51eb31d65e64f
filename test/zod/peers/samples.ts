// Values to give to both sides: one that the old schema passes, and that with each member changed in turn.
import { shown, verdict } from './side-by-side.js';

const DAY = new Date('2024-02-29');
const UUID = '123e4567-e89b-42d3-a456-426614174000';
const TEXTS = [
  'abc',
  'ab',
  'a',
  'abcdefgh',
  'a@b.org',
  'https://a.org',
  UUID,
  'cjld2cjxh0000qzrmn831i7rn',
  '507f1f77bcf86cd799439011',
];
const OTHERS = [
  undefined,
  null,
  '',
  '12',
  '1.5',
  '2024-02-29T00:00:00Z',
  3,
  0,
  -1,
  1.5,
  2 ** 40,
  3n,
  1n,
  true,
  DAY,
  new Date(0),
  new Uint8Array(1),
  { kg: 1 },
  { kg: null },
  [],
  ['abc'],
  ['a'],
  ['abc', 'abc', 'abc'],
  ['https://a.org'],
  [1],
  [null],
];

/** `Decimal` is that of Prisma Client. */
export function sampler({ datamodel, schema }, Decimal) {
  const all = [...TEXTS, ...OTHERS, new Decimal('1.5')];
  const models = [...datamodel.models, ...datamodel.types];
  const enums = new Map([
    ...datamodel.enums.map(({ name, values }) => [name, values.map((value) => value.name)]),
    ...schema.enumTypes.prisma.map(({ name, values }) => [name, values]),
  ]);
  const inputs = new Map(schema.inputObjectTypes.prisma.map((type) => [type.name, type]));
  const operations = schema.outputObjectTypes.prisma
    .filter(({ name }) => name === 'Query' || name === 'Mutation')
    .flatMap(({ fields }) => fields);
  const changed = (base, key, values) =>
    values.map((value) => ({ label: `${key}=${shown(value)}`, value: { ...base, [key]: value } }));
  const poolOf = (type) => {
    const [word] = enums.get(type) ?? [];
    return word ? [...enums.get(type), [word], ...all] : all;
  };

  /** Mends a value until the old schema passes it, one faulty member at a time. */
  function mended(old, start, optionsFor) {
    const value = { ...start };
    const faulty = (each) => {
      const flat = (issues) =>
        issues.flatMap((issue) =>
          issue.path.length === 0 && issue.errors ? flat(issue.errors[0] ?? []) : issue,
        );
      return flat(verdict(old, each).error?.issues ?? []).map(({ path }) => path[0]);
    };
    for (const key of new Set(faulty(value)))
      if (key !== undefined)
        value[key] = optionsFor(key).find(
          (option) => !faulty({ ...value, [key]: option }).includes(key),
        );
    return value;
  }

  function rowOf(model, plain, depth, seen = new Map()) {
    const key = `${model.name} ${depth}`;
    if (seen.has(key)) return seen.get(key);
    const fieldOf = (name) => model.fields.find((field) => field.name === name);
    const row = mended(plain(model.name), {}, (name) => poolOf(fieldOf(name).type));
    for (const { name, type, isList, isRequired } of model.fields.filter(
      ({ kind }) => kind === 'object',
    )) {
      const held = () =>
        rowOf(
          models.find((each) => each.name === type),
          plain,
          depth - 1,
          seen,
        );
      row[name] = isList ? [] : isRequired && depth > 0 ? held() : null;
    }
    seen.set(key, row);
    return row;
  }

  function rowSamples(model, plain) {
    const row = rowOf(model, plain, 6);
    const members = model.fields.flatMap(({ name, kind, type }) => {
      if (kind !== 'object') return changed(row, name, poolOf(type));
      const held = rowOf(
        models.find((each) => each.name === type),
        plain,
        5,
      );
      return changed(row, name, [undefined, null, {}, held, [held], [held, held], [{}], 1]);
    });
    return [...members, ...changed(row, 'unknown', [1]), { label: '{}', value: {} }];
  }

  /** A value for one alternative of a union. `load` gives the old schema of a name. */
  function valuesOf({ type, isList }, load, depth) {
    if (!inputs.has(type)) return poolOf(type);
    const one = depth > 0 ? inputOf(inputs.get(type), load, depth - 1) : {};
    return [isList ? [one] : one];
  }

  const made = new WeakMap();
  function inputOf({ name, fields, constraints }, load, depth) {
    const old = load(name);
    if (made.has(old)) return made.get(old);
    const optionsFor = (key) =>
      fields
        .find((field) => field.name === key)
        .inputTypes.toReversed()
        .flatMap((each) => valuesOf(each, load, depth));
    const [first] =
      constraints?.fields ?? (constraints?.minNumFields ? fields.map((field) => field.name) : []);
    const start = first
      ? {
          [first]: optionsFor(first).find(
            (each) => each !== undefined && old.safeParse({ [first]: each }).success,
          ),
        }
      : {};
    made.set(old, mended(old, start, optionsFor));
    return made.get(old);
  }

  /** Most inputs repeat the members of another, so a member gets every value only where it first stands. */
  function inputSamples(type, load, seen) {
    const base = inputOf(type, load, 8);
    const start = type.constraints?.maxNumFields === 1 ? {} : base;
    const family = type.name.endsWith('Args')
      ? ''
      : type.name.replace(/Unchecked|Many.*|Without.*|Input$/g, '');
    const members = type.fields.flatMap(({ name, inputTypes }) => {
      const key = [family, name, ...inputTypes.map((each) => each.type)].join();
      const values = [
        ...new Set([null, 'ab', 3, ...inputTypes.flatMap((each) => valuesOf(each, load, 8))]),
      ];
      const isKnown = seen.has(key);
      seen.add(key);
      return changed(start, name, isKnown ? values.slice(0, 3) : values);
    });
    return [...members, ...changed(base, 'unknown', [1])];
  }

  function selections(model) {
    const [{ name: own }] = model.fields;
    const links = model.fields.filter(({ kind }) => kind === 'object').map(({ name }) => name);
    return [
      ...model.fields.map(({ name }) => ({ [name]: true })),
      ...links.flatMap((name) =>
        [{}, { take: 1 }, { where: {} }, { omit: {} }].map((args) => ({ [name]: args })),
      ),
      ...links.flatMap((name) =>
        [true, { where: {} }].map((args) => ({ _count: { select: { [name]: args } } })),
      ),
      { _count: true },
      { [own]: 1 },
      { unknown: true },
    ];
  }

  /** `exported` has the old schemas, `plain` gives that of a model, and `modelOf` the model of a schema's name. */
  return (exported, plain, modelOf, seen = new Set()) =>
    (name) => {
      const load = (id) => exported[`${id}Schema`];
      const id = name.replace(/Schema$/, '');
      const bare = (values) => values.map((value) => ({ label: shown(value), value }));
      if (inputs.has(id)) return inputSamples(inputs.get(id), load, seen);
      const model = modelOf(name, models);
      if (enums.has(id) || !model) return bare(poolOf(id));
      if (/(?:Select|Include)$/.test(id)) return bare(selections(model));
      if (!id.endsWith('Args')) return rowSamples(model, plain);

      const method = id.slice(model.name.length, -'Args'.length).toLowerCase();
      const operation = operations.find((each) =>
        [method, `${method}one`].includes(each.name.replace(model.name, '').toLowerCase()),
      );
      const type = { name: id, fields: operation?.args ?? [] };
      const base = inputOf(type, load, 8);
      const [{ name: own }] = model.fields;
      return [
        ...inputSamples(type, load, seen),
        ...['select', 'include'].flatMap((key) =>
          changed(base, key, selections(model).slice(method === 'findmany' ? 0 : -4)),
        ),
        ...['omit', '_count', '_min'].flatMap((key) => changed(base, key, [true, { [own]: true }])),
      ];
    };
}
