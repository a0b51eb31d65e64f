// Makes up arguments from the DMMF alone. They name hidden fields, and break Prisma's rules, as often as chance has it.
import fc from 'fast-check';

const SCALARS = {
  String: ['ab', 'Rex', 'a@b.org', 'c@d.org', '', '11111111-1111-4111-8111-111111111111', 'a\0'],
  Int: [0, 1, 1, 2, 3, -1, 1.5],
  BigInt: [1n, '2', 2n ** 63n],
  Float: [0.5, 2, -1],
  Decimal: ['1.5', 2, 'x'],
  Boolean: [true, true, false],
  DateTime: [new Date(0), '2024-02-29T10:00:00Z', 'soon'],
  Bytes: [Uint8Array.of(1)],
  Json: [{ a: 1 }, [1], 'a', 2, true, { _ref: 'diet', _container: 'Pet' }],
  Null: [null],
};

/** Gives `[model, method, arguments]` at each call. */
export function argumentMaker({ schema, mappings }, seed) {
  const stream = fc.sample(fc.nat(), { seed, numRuns: 20_011 });
  let place = 0;
  const below = (count) =>
    (stream[place++ % stream.length] + Math.floor(place / stream.length)) % count;
  const pick = (list) => list[below(list.length)];
  const named = (groups) =>
    new Map(
      Object.values(groups)
        .flat()
        .map((type) => [type.name, type]),
    );
  const [inputs, outputs, enums] = [
    schema.inputObjectTypes,
    schema.outputObjectTypes,
    schema.enumTypes,
  ].map(named);

  function objectOf(members, depth) {
    const optional = members.filter(({ isRequired }) => !isRequired);
    const count = depth > 4 || optional.length === 0 ? 0 : pick([0, 1, 1, 1, 1, 2]);
    const chosen = [
      ...members.filter(({ isRequired }) => isRequired),
      ...Array.from({ length: count }, () => pick(optional)),
    ];
    return Object.fromEntries(
      chosen.map(({ name, inputTypes }) => [name, oneOf(pick(inputTypes), depth)]),
    );
  }

  function oneOf(reference, depth) {
    const { type, isList } = reference;
    if (isList)
      return Array.from({ length: pick([0, 1, 1, 2]) }, () =>
        oneOf({ ...reference, isList: false }, depth),
      );
    if (inputs.has(type)) return objectOf(inputs.get(type).fields, depth + 1);
    return pick(enums.get(type)?.values ?? SCALARS[type] ?? [{ _ref: 'id' }]);
  }

  function selectionOf(output, depth) {
    const { fields } = outputs.get(output);
    const part = () => {
      const { name, args, outputType } = pick(fields);
      if (!outputs.has(outputType.type) && args.length === 0)
        return [name, pick([true, true, true, false])];
      if (depth > 2 || below(2) === 0) return [name, true];
      const inner = outputs.has(outputType.type) ? selectionOf(outputType.type, depth + 1) : {};
      return [name, { ...objectOf(args, depth + 1), ...inner }];
    };
    const parts = () => Object.fromEntries(Array.from({ length: pick([0, 1, 1, 2]) }, part));
    const kinds = pick([
      [],
      [],
      ['select'],
      ['select'],
      ['include'],
      ['omit'],
      ['include', 'omit'],
      ['select', 'omit'],
    ]);
    return Object.fromEntries(kinds.map((kind) => [kind, parts()]));
  }

  function aggregatesOf(output) {
    const all = outputs.get(output).fields.filter(({ name }) => name.startsWith('_'));
    const one = ({ name, outputType }) => [
      name,
      below(4) === 0
        ? pick([true, {}])
        : { [pick(outputs.get(outputType.type).fields).name]: true },
    ];
    return Object.fromEntries(Array.from({ length: pick([0, 1, 1, 2]) }, () => one(pick(all))));
  }

  const roots = new Map(
    ['Query', 'Mutation']
      .flatMap((root) => outputs.get(root).fields)
      .map((field) => [field.name, field]),
  );
  const operations = mappings.modelOperations.flatMap(({ model, ...names }) =>
    Object.entries(names).flatMap(([method, name]) =>
      roots.has(name) ? [[model, method.replace(/One$/, ''), roots.get(name)]] : [],
    ),
  );
  return () => {
    const [
      model,
      method,
      {
        args,
        outputType: { type },
      },
    ] = pick(operations);
    const isAggregate = method === 'aggregate' || method === 'groupBy';
    const more =
      type === 'AffectedRowsOutput' ? {} : isAggregate ? aggregatesOf(type) : selectionOf(type, 0);
    return [model, method, { ...objectOf(args, 0), ...more }];
  };
}
