import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { version } from '../../../common/config/assets.js';
import { getErrorMessage, OperatorError } from '../../../common/config/operator-error.js';
import type { Toolbox } from '../tool.js';

/** The tools of the Tickbox at this address, which may be given with or without its `/mcp`. */
export async function remoteToolbox(
  url: string,
  token?: string,
): Promise<Toolbox & { close(): Promise<void> }> {
  const endpoint = new URL(`${url.replace(/\/mcp$/, '')}/mcp`);
  const headers = token ? { authorization: `Bearer ${token}` } : undefined;
  const client = new Client({ name: 'tickbox', version: version() });
  const describeError = (error: unknown): string => `Cannot use ${endpoint.href}: ${getErrorMessage(error)}`;
  await client
    .connect(new StreamableHTTPClientTransport(endpoint, { requestInit: { headers } }))
    .catch((error: unknown) => {
      throw new OperatorError(describeError(error));
    });
  return {
    list: () => client.listTools(),
    call: (name, args) =>
      client.callTool({ name, arguments: args }).catch((error: unknown) => ({
        isError: true,
        content: [{ type: 'text', text: describeError(error) }],
      })),
    close: () => client.close(),
  };
}
