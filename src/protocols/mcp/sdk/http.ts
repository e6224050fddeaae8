import { createMcpHandler } from '@modelcontextprotocol/server';
import type { FastifyReply } from 'fastify';
import { baseUrl } from '../../../common/http/base-url.js';
import { InvalidInput } from '../../../common/http/problem.js';
import type { Toolbox } from '../tool.js';
import { createServer } from './server.js';

const MAX_BATCH = 20;

/** Answers one request with a server of its own, so that no state is kept. */
export async function handleRequest(toolbox: Toolbox, reply: FastifyReply): Promise<void> {
  const { method, headers, body } = reply.request;
  if (Array.isArray(body) && body.length > MAX_BATCH)
    throw InvalidInput.at('body', `must hold at most ${MAX_BATCH} messages`);
  // Nothing here changes by itself, so there is nothing to subscribe to.
  const handler = createMcpHandler(() => createServer(toolbox), { maxSubscriptions: 0, keepAliveMs: 0 });
  try {
    const request = new Request(`${baseUrl()}/mcp`, { method, headers: headers as Record<string, string> });
    const response = await handler.fetch(request, { parsedBody: body });
    await reply
      .status(response.status)
      .headers(Object.fromEntries(response.headers))
      .send(Buffer.from(await response.arrayBuffer()));
  } finally {
    await handler.close();
  }
}
