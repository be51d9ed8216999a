const literally = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
const tidy = (text) => text.replace(/[ \r]+$/gm, '').trim();
const isObject = (value) => typeof value === 'object' && value !== null;

function asJson(text) {
  try {
    const value = JSON.parse(text);
    return isObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** `…` stands for anything, and `<NAME>` for one word, which is kept in `named`. */
function fits(shown, actual, named) {
  const pattern = literally(shown)
    .replaceAll('…', '[^]*?')
    .replace(/<([A-Z][A-Z0-9_]*)>/g, (_, name) => (named[name] ? literally(named[name]) : `(?<${name}>\\S+)`));
  const match = new RegExp(`^${pattern}$`).exec(actual);
  Object.assign(named, match?.groups);
  return match !== null;
}

/** `actual`, cut down to the fields that `shown` has and with its placeholders put back where they fit. */
function asShown(shown, actual, named) {
  if (typeof shown === 'string' && typeof actual === 'string') return fits(shown, actual, named) ? shown : actual;
  if (Array.isArray(shown) && Array.isArray(actual)) {
    const isCut = shown.at(-1) === '…' && actual.length >= shown.length;
    const items = isCut ? [...actual.slice(0, shown.length - 1), '…'] : actual;
    return items.map((item, index) => asShown(shown[index], item, named));
  }
  if (!isObject(shown) || !isObject(actual) || Array.isArray(actual)) return actual;
  return Object.fromEntries(Object.keys(shown).map((key) => [key, asShown(shown[key], actual[key], named)]));
}

/** Two values that are equal if the guide tells the truth, and otherwise differ where it does not. */
export function compare(shown, { output, code }, named) {
  const [shownJson, actualJson] = [asJson(shown), asJson(output)];
  if (tidy(shown) === '') {
    const isRefusal = String(actualJson?.type).startsWith('urn:levy:problem:');
    return { expected: 'success', actual: code === 0 && !isRefusal ? 'success' : `exit code ${code}: ${output}` };
  }
  if (shownJson && actualJson) return { expected: shownJson, actual: asShown(shownJson, actualJson, named) };
  return { expected: tidy(shown), actual: asShown(tidy(shown), tidy(output), named) };
}
