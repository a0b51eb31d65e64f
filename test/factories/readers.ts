// Drizzle's relational queries and Kysely's joins, as `differences` of compare.ts takes them.
import { columnsOf, identityOf } from './compare.js';

const oppositeOf = (model, field, target) =>
  target.fields.find(
    (other) =>
      other.relationName === field.relationName && other.type === model.name && other !== field,
  );

const isManyToMany = (model, field, target) =>
  field.isList && oppositeOf(model, field, target).isList;

export function drizzleReader({ db, isV1, provider, datamodel, views, zod }) {
  const query = (model) => db.query[`${model.name}Table`];
  return {
    name: `Drizzle ${isV1 ? '1.0' : '0.45'}`,
    client: 'drizzle',
    provider,
    enums: datamodel.enums,
    keyOf: ({ name }) => name,
    schemaOf: ({ name }) => zod[`${name}Schema`],
    rows: (model) => (views.includes(model.name) ? [] : query(model).findMany()),
    /** The limits of nested rows on 0.4x are those of docs/drizzle.md. */
    nestedFields({ model, target }) {
      if (isV1) return columnsOf(target);
      if (views.includes(model.name) || views.includes(target.name)) return null;
      const fields = columnsOf(target).filter(
        ({ type }) => provider !== 'sqlite' || type !== 'Bytes',
      );
      return provider === 'postgresql' ? fields.slice(0, 100) : fields;
    },
    async pairs(model, field, target, fields) {
      const isWhole = fields.length === columnsOf(target).length;
      const nested = isWhole || {
        columns: Object.fromEntries(fields.map(({ name }) => [name, true])),
      };
      const throughLinks = !isV1 && isManyToMany(model, field, target);
      const side = model === target ? field.name : target.name;
      const rows = await query(model).findMany({
        with: { [field.name]: throughLinks ? { with: { [side]: nested } } : nested },
      });
      return rows.flatMap((row) =>
        [row[field.name] ?? []].flat().map((other) => [row, throughLinks ? other[side] : other]),
      );
    },
  };
}

export function kyselyReader({ db, provider, datamodel, zod }) {
  const inSchema = ({ schema }, name) =>
    schema && schema !== 'public' ? `${schema}.${name}` : name;
  const tableOf = (model) => inSchema(model, model.dbName ?? model.name);
  const keyOf = ({ name, dbName }) => dbName ?? name;
  const columnOf = ({ fields }, name) => keyOf(fields.find((field) => field.name === name));

  function joined(model, field, target) {
    const opposite = oppositeOf(model, field, target);
    const start = db.selectFrom(`${tableOf(model)} as own`);
    if (isManyToMany(model, field, target)) {
      const isA = model === target ? field.name < opposite.name : model.name < target.name;
      const links = inSchema(isA ? model : target, `_${field.relationName}`);
      const [ownId, otherId] = [model, target].map((each) => keyOf(identityOf(each)[0]));
      return start
        .innerJoin(`${links} as link`, `link.${isA ? 'A' : 'B'}`, `own.${ownId}`)
        .innerJoin(`${tableOf(target)} as other`, `link.${isA ? 'B' : 'A'}`, `other.${otherId}`);
    }
    const [ours, theirs] = field.relationFromFields?.length
      ? [field.relationFromFields, field.relationToFields]
      : [opposite.relationToFields, opposite.relationFromFields];
    return start.innerJoin(`${tableOf(target)} as other`, (join) =>
      ours.reduce(
        (on, name, index) =>
          on.onRef(`own.${columnOf(model, name)}`, '=', `other.${columnOf(target, theirs[index])}`),
        join,
      ),
    );
  }

  return {
    name: 'Kysely',
    client: 'kysely',
    provider,
    enums: datamodel.enums,
    keyOf,
    schemaOf: ({ name }) => zod[`${name}Schema`],
    rows: (model) => db.selectFrom(tableOf(model)).selectAll().execute(),
    nestedFields: ({ target }) => columnsOf(target),
    async pairs(model, field, target) {
      const keys = identityOf(model).map(keyOf);
      const rows = await joined(model, field, target)
        .selectAll('other')
        .select(keys.map((key, index) => `own.${key} as own_${index}`))
        .execute();
      return rows.map((row) => [
        Object.fromEntries(keys.map((key, index) => [key, row[`own_${index}`]])),
        row,
      ]);
    },
  };
}
