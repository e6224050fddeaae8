import { Client, type ClientOptions, type Transport } from '@modelcontextprotocol/client';
import { expect, onTestFinished } from 'vitest';

/** The MCP SDK's own client, connected. */
export async function assistantOn(transport: Transport, options?: ClientOptions) {
  const client = new Client({ name: 'test', version: '1' }, options);
  const errors: Error[] = [];
  client.onerror = (error) => errors.push(error);
  await client.connect(transport);
  onTestFinished(() => client.close());
  const textOf = async (name: string, args: Record<string, unknown>, isError?: true) => {
    const result = await client.callTool({ name, arguments: args });
    const { text } = result.content[0] as { text: string };
    expect(result.isError, text).toBe(isError);
    return text;
  };
  return {
    errors,
    close: () => client.close(),
    tools: async () => (await client.listTools()).tools,
    call: async (name: string, args = {}) => JSON.parse(await textOf(name, args)),
    refused: (name: string, args = {}) => textOf(name, args, true),
  };
}
