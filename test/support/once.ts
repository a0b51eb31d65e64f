/** A fixture that is made for the first test that asks for it, whichever that is, and once for each key. */
export function once(make) {
  const made = new Map();
  return (key = undefined) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key);
  };
}
