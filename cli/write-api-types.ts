// Run by the build. The client's types come from the OpenAPI document, so a new route needs no second description.
import { writeFile } from 'node:fs/promises';
import { compile, type JSONSchema } from 'json-schema-to-typescript';
import { openApiDocument } from '../api/openapi.ts';
import { SUBJECTS } from '../api/routes/index.ts';
import { VERSION } from './package-info.ts';

type Content = Record<string, { schema: JSONSchema } | undefined>;

interface Operation {
  summary: string;
  parameters?: { in: string; name: string; required?: boolean; schema: JSONSchema }[];
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
}

interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, JSONSchema> };
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const FILE = { tsType: 'Uint8Array | AsyncIterable<Uint8Array>' };

function objectOf(properties: Record<string, JSONSchema>, required = Object.keys(properties)): JSONSchema {
  return { type: 'object', properties, required };
}

function routeOf({ summary, parameters = [], requestBody, responses }: Operation): JSONSchema {
  const parametersIn = (place: string) => {
    const found = parameters.filter((parameter) => parameter.in === place);
    const required = found.filter((parameter) => parameter.required).map(({ name }) => name);
    return objectOf(Object.fromEntries(found.map(({ name, schema }) => [name, schema])), required);
  };
  const jsonIn = (content?: Content) => content?.['application/json']?.schema;
  return {
    description: summary,
    ...objectOf({
      params: parametersIn('path'),
      query: parametersIn('query'),
      body: requestBody ? (jsonIn(requestBody.content) ?? FILE) : { tsType: 'undefined' },
      result: jsonIn((responses[200] ?? responses[201])?.content) ?? { tsType: 'unknown' },
    }),
  };
}

const { paths, components }: Document = JSON.parse(
  JSON.stringify(openApiDocument(SUBJECTS, VERSION)).replaceAll('#/components/schemas/', '#/definitions/'),
);

function routesOf(method: string): JSONSchema {
  const routes = Object.entries(paths).flatMap(([path, { [method]: found }]) =>
    found ? [[path, routeOf(found)]] : [],
  );
  return objectOf(Object.fromEntries(routes));
}

const api = objectOf(Object.fromEntries(METHODS.map((method) => [method, routesOf(method)])));
const types = await compile({ ...api, definitions: components.schemas }, 'Api', {
  additionalProperties: false,
  bannerComment: '// Generated from the OpenAPI document.',
  format: false,
  ignoreMinAndMaxItems: true,
});
await writeFile(new URL('./api-types.d.ts', import.meta.url), types);
