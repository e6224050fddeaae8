import type { FastifyInstance } from 'fastify';

/** In a route's config: it answers all of these methods. Nest has no decorator for some, and `@All` takes no config. */
export const EVERY_METHOD = 'everyDavMethod';

export const ALLOWED_METHODS = [
  'OPTIONS',
  'GET',
  'HEAD',
  'PUT',
  'DELETE',
  'MOVE',
  'MKCALENDAR',
  'MKCOL',
  'PROPFIND',
  'PROPPATCH',
  'REPORT',
] as const;
export type DavMethod = (typeof ALLOWED_METHODS)[number];

/** These are routed only so that they get a 405. */
const REJECTED_METHODS = ['POST', 'PATCH', 'COPY', 'LOCK', 'UNLOCK', 'ACL'];

export function addDavMethods(server: FastifyInstance): void {
  const methods = [...ALLOWED_METHODS, ...REJECTED_METHODS];
  // With no `hasBody`, Fastify leaves the body to the route.
  for (const method of methods) if (!server.supportedMethods.includes(method)) server.addHttpMethod(method);
  server.addHook('onRoute', (route) => {
    if (route.config && EVERY_METHOD in route.config) route.method = methods;
  });
}
