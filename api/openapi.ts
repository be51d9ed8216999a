import { OpenAPIHono, type RouteConfig } from '@hono/zod-openapi';
import { z } from 'zod';
import { problemSchema } from './http/problems.ts';
import { type Route, STAFF } from './http/route.ts';
import { acceptedSchema } from './http/start-run.ts';

const asJson = (schema: z.ZodType) => ({ 'application/json': { schema } });
const AS_FILE = { 'application/octet-stream': { schema: z.string().meta({ format: 'binary' }) } };

function headersOf({ method, statuses }: Route) {
  const header = (description: string) => z.string().optional().describe(description);
  return z.object({
    'Levy-Tenant': header('For the owner: the tenant to act in.'),
    ...(method === 'post' && { 'Idempotency-Key': header('A repeat with this key gets the first answer.') }),
    ...(statuses?.includes(202) && { Prefer: header('`respond-async` answers 202 at once.') }),
  });
}

function operationOf(route: Route, tag: string): RouteConfig {
  const { method, path, summary, description, roles = STAFF, statuses = [200] } = route;
  const names = [...path.matchAll(/{(\w+)}/g)].map(([, name]) => [name, z.string()]);
  const content = route.takesFile
    ? AS_FILE
    : route.body && { ...asJson(route.body), ...(route.takesYaml && { 'application/yaml': { schema: route.body } }) };
  const successes = statuses.map((status) => [
    status,
    status === 202
      ? { description: 'Still running: follow `Location`', content: asJson(acceptedSchema) }
      : { description: status === 201 ? 'Created' : 'Done', content: asJson(route.result) },
  ]);
  return {
    method,
    path,
    summary,
    description: [description, `Roles: ${roles.join(', ')}.`].filter(Boolean).join('\n\n'),
    operationId: summary
      .toLowerCase()
      .replace(/'s|\b(an?|the) /g, '')
      .replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase()),
    tags: [tag],
    'x-roles': roles,
    request: {
      params: z.object(Object.fromEntries(names)),
      query: route.query as z.ZodObject | undefined,
      headers: headersOf(route),
      body: content && { required: true, content },
    },
    responses: {
      ...Object.fromEntries(successes),
      default: { description: 'Refused', content: { 'application/problem+json': { schema: problemSchema } } },
    },
  };
}

export function openApiDocument(subjects: Readonly<Record<string, readonly Route[]>>, version: string): object {
  const app = new OpenAPIHono();
  app.openAPIRegistry.registerComponent('securitySchemes', 'apiKey', { type: 'http', scheme: 'bearer' });
  for (const [tag, routes] of Object.entries(subjects)) {
    for (const route of routes) app.openAPIRegistry.registerPath(operationOf(route, tag));
  }
  return app.getOpenAPI31Document({
    openapi: '3.1.0',
    info: {
      title: 'Levy',
      version,
      description: 'Fees and billing for payment companies. Money is a decimal string in major units, such as "3.20".',
      license: { name: 'Apache-2.0' },
    },
    security: [{ apiKey: [] }],
  });
}
