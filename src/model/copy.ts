/** A deep copy of plain data, such as the schema model. Class instances, such as Code, are immutable and are not copied. */
export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (
    typeof value !== 'object' ||
    value === null ||
    Object.getPrototypeOf(value) !== Object.prototype
  )
    return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, copyOf(item)]),
  ) as Value;
}
