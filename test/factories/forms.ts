// What Drizzle and Kysely must read, given what Prisma Client reads. Each difference is one that docs/mixing-orms.md,
// docs/drizzle.md or docs/kysely.md states. It works from Prisma's own description of a field, not from ours.

/** Text for a number, which may differ from another's in its trailing zeros. */
const digits = (text) => ({ digits: text.includes('.') ? text.replace(/\.?0*$/, '') : text });

const nativeOf = (field) => field.nativeType?.[0];

const FORMS = {
  BigInt(value, { client, provider }) {
    if (client === 'drizzle') return value;
    return provider === 'sqlite' ? Number(value) : String(value);
  },
  Decimal: (value, { client, provider }) =>
    client === 'kysely' && provider === 'sqlite' ? value.toNumber() : digits(value.toFixed()),
  Boolean: (value, { client, provider }) =>
    client === 'kysely' && provider !== 'postgresql' ? Number(value) : value,
  Json: (value, { client, provider }) =>
    client === 'kysely' && provider === 'sqlite' ? JSON.stringify(value) : value,
  DateTime(value, { client, provider }, field) {
    const text = value.toISOString();
    if (nativeOf(field) === 'Time') return text.slice(11, 19);
    if (nativeOf(field) === 'Timetz') return `${text.slice(11, 19)}+00`;
    return client === 'kysely' && provider === 'sqlite' ? text.replace('Z', '+00:00') : value;
  },
};

/** What says nothing of the value: the class of bytes, padding with zeros, and the digits beyond a 32-bit float. */
function tidied(value, field, provider) {
  if (field.type === 'Bytes' && value instanceof Uint8Array) return { bytes: [...value] };
  if (field.type === 'Decimal' && typeof value === 'string')
    return digits(value.replace(/[$,]/g, ''));
  if (/^Time(?:tz)?$/.test(nativeOf(field)) && typeof value === 'string')
    return value.replace(/\.0+/, '');
  const isShortFloat = provider === 'mysql' && nativeOf(field) === 'Float';
  return isShortFloat && typeof value === 'number' ? Math.fround(value) : value;
}

function each(value, field, change) {
  if (value === null || value === undefined) return value;
  return field.isList ? value.map(change) : change(value);
}

/** `reader` has the `client`, the `provider` and Prisma's `enums`. */
export function expected(value, field, reader) {
  const members = reader.enums.find(({ name }) => name === field.type)?.values;
  return each(value, field, (item) => {
    if (members) return members.find(({ name }) => name === item).dbName ?? item;
    const form = Object.hasOwn(FORMS, field.type) ? FORMS[field.type](item, reader, field) : item;
    return tidied(form, field, reader.provider);
  });
}

/** A list that was never set is `null`, which Prisma Client shows as empty. */
export function actual(value, field, { provider }) {
  if (field.isList && value === null) return [];
  return each(value, field, (item) => tidied(item, field, provider));
}
