/** A deep copy of plain data, such as the schema model. Instances, such as Code, cannot be changed and are shared. */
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
