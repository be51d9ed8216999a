const REMEMBERED = 10_000;

/** A file has few days, zones and column names, however many rows it has. */
export function remembering<Value>(work: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= REMEMBERED) known.clear();
      known.set(key, work(key));
    }
    return known.get(key) as Value;
  };
}
