// Reads every row and every relation through Prisma Client, and holds other readers to that.
import { inspect, isDeepStrictEqual } from 'node:util';
import { actual, expected } from './forms.js';

export const clientKey = (name) => name[0].toLowerCase() + name.slice(1);
export const columnsOf = ({ fields }) =>
  fields.filter(({ kind }) => kind === 'scalar' || kind === 'enum');
export const relationsOf = ({ fields }) => fields.filter(({ relationName }) => relationName);

/** The fields that tell a model's rows apart. */
export function identityOf(model) {
  const columns = columnsOf(model);
  const keys = [
    ...columns.filter(({ isId }) => isId).map(({ name }) => [name]),
    ...(model.primaryKey ? [model.primaryKey.fields] : []),
    ...columns.filter(({ isUnique }) => isUnique).map(({ name }) => [name]),
    ...model.uniqueFields,
  ].map((names) => columns.filter(({ name }) => names.includes(name)));
  return keys.find((key) => key.length > 0 && key.every(({ isRequired }) => isRequired)) ?? columns;
}

const selectionOf = (fields) => Object.fromEntries(fields.map(({ name }) => [name, true]));

/** For each model its rows, and for each relation the pairs of a row and a row that it leads to. */
export async function readAll(prisma, { models }) {
  const tables = [];
  const relations = [];
  for (const model of models) {
    const delegate = prisma[clientKey(model.name)];
    tables.push({ model, rows: await delegate.findMany() });
    for (const field of relationsOf(model)) {
      const target = models.find(({ name }) => name === field.type);
      const rows = await delegate.findMany({ include: selectionOf([field]) });
      const pairs = rows.flatMap((row) =>
        [row[field.name] ?? []].flat().map((other) => [row, other]),
      );
      relations.push({ model, field, target, pairs });
    }
  }
  return { tables, relations };
}

const textOf = (value) =>
  inspect(value, {
    depth: null,
    sorted: true,
    compact: true,
    breakLength: Infinity,
    maxArrayLength: null,
    maxStringLength: null,
  });

/** Where a reader differs from Prisma Client, as lines of text. */
export async function differences({ tables, relations }, reader) {
  const faults = [];
  const wanted = (row, fields) =>
    fields.map((field) => [field.name, expected(row[field.name], field, reader)]);
  const read = (row, fields) =>
    fields.map((field) => [field.name, actual(row[reader.keyOf(field)], field, reader)]);
  const compare = async (place, ours, readTheirs) => {
    try {
      const [left, right] = [ours, await readTheirs()].map((rows) => rows.map(textOf).sort());
      const index = left.findIndex((text, index) => text !== right[index]);
      if (isDeepStrictEqual(left, right)) return;
      const only = (a = '', b = '') =>
        a
          .split(' ], ')
          .filter((part) => !b.includes(part))
          .slice(0, 2);
      const detail =
        left.length === right.length
          ? `${only(left[index], right[index])} is read as ${only(right[index], left[index])}`
          : `${left.length} rows are read as ${right.length}`;
      faults.push(`${reader.name}: ${place}: ${detail}`);
    } catch (error) {
      faults.push(`${reader.name}: ${place}: ${(error.cause ?? error).message}`);
    }
  };

  for (const { model, rows } of tables) {
    const fields = columnsOf(model);
    await compare(
      model.name,
      rows.map((row) => wanted(row, fields)),
      async () => {
        const theirs = await reader.rows(model);
        for (const row of theirs) reader.schemaOf(model).parse(row);
        return theirs.map((row) => read(row, fields));
      },
    );
  }
  for (const relation of relations) {
    const { model, field, target, pairs } = relation;
    const [own, others] = [identityOf(model), reader.nestedFields(relation)];
    if (!others) continue;
    await compare(
      `${model.name}.${field.name}`,
      pairs.map(([row, other]) => [...wanted(row, own), ...wanted(other, others)]),
      async () =>
        (await reader.pairs(model, field, target, others)).map(([row, other]) => [
          ...read(row, own),
          ...read(other, others),
        ]),
    );
  }
  return faults;
}
