import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect } from 'vitest';
import type { Answer } from './client.js';

/** With every object closed, so that a field which is sent but not described fails too. */
export const description = JSON.parse(readFileSync('openapi.json', 'utf8'), (_, value) =>
  value?.type === 'object' && value.properties ? { ...value, additionalProperties: false } : value,
);

// Added once, so that a DTO is compiled once and not for every route that answers with it.
const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(
  { components: description.components },
  'api',
);
const compile = (schema: object) =>
  ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"api#/')));
const routes = Object.entries<any>(description.paths)
  .sort(([a], [b]) => a.split('{').length - b.split('{').length)
  .map(([path, methods]) => ({ pattern: new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`), methods }));
/** What any route may answer, and OpenAPI's `default` stands for. */
const UNLISTED = [413, 415, 431, 500, 507];

/** Checks an answer against openapi.json. Every request of the e2e suite passes through here. */
export function expectDescribed(method: string, path: string, { status, headers, body, text }: Answer) {
  const operation = routes.find(
    ({ pattern, methods }) => methods[method.toLowerCase()] && pattern.test(path.split('?')[0]!),
  )?.methods[method.toLowerCase()];
  if (!operation) return;
  const where = `${method} ${path.slice(0, 100)} answered ${status}`;
  const response = operation.responses[UNLISTED.includes(status) ? 'default' : status];
  expect(response, where).toBeDefined();
  if (!response.content) {
    expect(text, where).toBe('');
    return;
  }
  if (response.content['*/*']) return;

  const media = response.content[headers['content-type']!.split(';')[0]!];
  media.validate ??= compile(media.schema);
  if (!media.validate(body)) expect(media.validate.errors, where).toEqual([]);
}
