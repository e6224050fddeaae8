import type { FastifyRequest } from 'fastify';

/** For what wraps a handler, and so runs before the query has been validated. */
export function isDryRun({ query }: FastifyRequest): boolean {
  return (query as { dryRun?: unknown }).dryRun === 'true';
}
