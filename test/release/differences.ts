const isObject = (value) => value !== null && typeof value === 'object';

/** Where `now` fails to say what `recorded` said. An object may have gained fields; a list may not have gained items. */
export function differences(recorded, now, where) {
  if (now === undefined) return [`${where} is gone`];
  if (!isObject(recorded) || !isObject(now) || Array.isArray(recorded) !== Array.isArray(now))
    return recorded === now ? [] : [`${where} was ${JSON.stringify(recorded)}, and is ${JSON.stringify(now)}`];
  if (Array.isArray(recorded) && recorded.length !== now.length)
    return [`${where} had ${recorded.length} items, and has ${now.length}`];
  return Object.keys(recorded).flatMap((key) => differences(recorded[key], now[key], `${where}.${key}`));
}
