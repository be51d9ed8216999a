/** The plain schemas that one stands for, each with a single type. */
function variantsOf(document, schema) {
  if (schema.$ref) return variantsOf(document, document.components.schemas[schema.$ref.split('/').pop()]);
  // The document has `allOf` only to add null or a description to a named schema.
  const parts = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  if (parts) return parts.flatMap((part) => variantsOf(document, part));
  return [schema.type].flat().map((type) => ({ ...schema, type }));
}

const missing = (items = [], among = []) => items.filter((item) => !among.includes(item));

function requestBreaks(old, now, where) {
  const narrowed = old.enum ? missing(old.enum, now.enum ?? old.enum) : now.enum ? ['every value'] : [];
  return [
    ...narrowed.map((value) => `${where} no longer takes ${value}`),
    ...missing(now.required, old.required).map((name) => `${where}.${name} is newly required`),
  ];
}

function answerBreaks(old, now, where) {
  const optional = missing(old.required, now.required).filter((name) => now.properties?.[name]);
  return optional.map((name) => `${where}.${name} may now be absent`);
}

/** Whether two variants of a union are told apart by a field of one fixed value, such as `type`. */
function areOtherKinds(old, now) {
  return Object.entries(old.properties ?? {}).some(([name, { enum: values }]) => {
    const others = now.properties?.[name]?.enum;
    return values?.length === 1 && others && !others.includes(values[0]);
  });
}

/** A function that lists how a schema of today's document breaks one of the release's, as a request or an answer. */
export function schemaComparer(release, today, side) {
  const ownBreaks = { request: requestBreaks, answer: answerBreaks }[side];

  function variantBreaks(old, now, where, open) {
    const inner = (before, after, name) => (typeof before === 'object' ? breaks(before, after, name, open) : []);
    return [
      ...ownBreaks(old, now, where),
      ...Object.entries(old.properties ?? {}).flatMap(([name, field]) =>
        inner(field, now.properties?.[name], `${where}.${name}`),
      ),
      ...inner(old.items, now.items, `${where}[]`),
      ...inner(old.additionalProperties, now.additionalProperties, `${where}.*`),
    ];
  }

  /** `open` names the schemas that are being compared further out, since a schema may contain itself. */
  function breaks(before, after, where, open = []) {
    if (!after) return [`${where} is gone`];
    if (open.includes(before.$ref)) return [];
    const inside = before.$ref ? [...open, before.$ref] : open;
    return variantsOf(release, before).flatMap((old) => {
      const heirs = variantsOf(today, after).filter(
        (now) => [old.type, undefined].includes(now.type) && !areOtherKinds(old, now),
      );
      // An answer that is never null any more breaks nobody.
      if (heirs.length === 0)
        return side === 'answer' && old.type === 'null' ? [] : [`${where} has lost a form of ${old.type}`];
      return heirs.map((now) => variantBreaks(old, now, where, inside)).sort((a, b) => a.length - b.length)[0];
    });
  }
  return breaks;
}
