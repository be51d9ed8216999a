import { schemaComparer } from './schema-breaks.ts';

/** Parameters as the fields of one object, so that they are judged as a body's are. */
function parametersOf({ parameters = [] }) {
  const nameOf = (parameter) => `${parameter.in}:${parameter.name}`;
  return {
    type: 'object',
    properties: Object.fromEntries(parameters.map((parameter) => [nameOf(parameter), parameter.schema])),
    required: parameters.filter(({ required }) => required).map(nameOf),
  };
}

function contentBreaks(compare, before, after, where) {
  return Object.entries(before?.content ?? {}).flatMap(([type, { schema }]) =>
    compare(schema, after?.content?.[type]?.schema, `${where} ${type}`),
  );
}

/** What a client of the release's OpenAPI document could no longer do under today's. */
export function apiBreaks(release, today) {
  const [request, answer] = ['request', 'answer'].map((side) => schemaComparer(release, today, side));

  function routeBreaks(old, now, route) {
    if (!now) return [`${route} is gone`];
    return [
      ...(old['x-roles'] ?? [])
        .filter((role) => !now['x-roles'].includes(role))
        .map((role) => `${route} is closed to ${role}`),
      ...request(parametersOf(old), parametersOf(now), `${route} parameters`),
      ...(now.requestBody?.required && !old.requestBody?.required ? [`${route} newly requires a body`] : []),
      ...contentBreaks(request, old.requestBody, now.requestBody, `${route} request`),
      ...Object.entries(old.responses).flatMap(([status, response]) =>
        contentBreaks(answer, response, now.responses[status], `${route} ${status}`),
      ),
    ];
  }

  return Object.entries(release.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, old]) =>
      routeBreaks(old, today.paths[path]?.[method], `${method.toUpperCase()} ${path}`),
    ),
  );
}
