import { z } from 'zod';
import * as models from './models.ts';
import { type AnswerOf, PARAMETER, type Route, routes } from './schemas.ts';
import { IN_QUERY } from './url.ts';

const ref = (name: string): string => `#/components/schemas/${name}`;

function operationOf(name: string, route: Route, refer: (schema: z.ZodType, id: string) => object): object {
  const { summary, role, path, query, body, response, status = 200, stream } = route;
  const key = PARAMETER.exec(path)?.[1];
  const text = { type: 'string' };
  const description = `With ${IN_QUERY} in the path: for a value that URLs or proxies would change, such as .. or a/b`;
  const subject = [
    { name: key, in: 'path', required: true, schema: text },
    { name: key, in: 'query', description, schema: text },
  ];
  const fields = query ? z.toJSONSchema(query).properties : {};
  const title = name.replace(/^./, (first) => first.toUpperCase());
  const content = (schema: z.ZodType, id: string, type = 'application/json'): object => ({
    [type]: { schema: refer(schema, id) },
  });
  return {
    operationId: name,
    summary,
    description: role === 'admin' ? 'Refused with the read-only token.' : undefined,
    security: role === 'none' ? [] : undefined,
    parameters: [
      ...(key ? subject : []),
      ...Object.entries(fields ?? {}).map(([field, schema]) => ({ name: field, in: 'query', schema })),
    ],
    requestBody: body && { required: !body.safeParse({}).success, content: content(body, `${title}Body`) },
    responses: {
      [status]: {
        description: summary,
        content: content(response, `${title}Answer`, stream && 'text/event-stream'),
      },
      default: { description: 'An error', content: content(models.Failure, 'Failure') },
    },
  };
}

export function openApiDocument(): AnswerOf<'openapi'> {
  const registry = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(models)) registry.add(schema, { id });
  const refer = (schema: z.ZodType, id: string): object => {
    if (!registry.has(schema)) registry.add(schema, { id });
    return { $ref: ref(registry.get(schema)?.id ?? id) };
  };
  const paths: Record<string, object> = {};
  for (const [name, route] of Object.entries<Route>(routes))
    paths[route.path] = {
      ...paths[route.path],
      [route.method.toLowerCase()]: operationOf(name, route, refer),
    };
  // As input, an answer's objects are open, so a client survives a field that a later release adds.
  const { schemas } = z.toJSONSchema(registry, { uri: ref, io: 'input' });
  return {
    openapi: '3.1.0',
    info: { title: 'Solocron', version: '1' },
    // Relative to this document, and so right under any mount.
    servers: [{ url: '..' }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      schemas: Object.fromEntries(
        Object.entries(schemas).map(([id, { $id: _, $schema: __, ...schema }]) => [id, schema]),
      ),
    },
  };
}
