import { describe, expect, it, vi } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, freezeTime } from '../../../test/support/samples.js';
import { CommentAndListTools } from './comment-and-list-tools.js';
import { McpService } from './mcp.service.js';
import { ReadingTools } from './reading-tools.js';
import { TodoTools } from './todo-tools.js';
import { TodoIdDto } from './tool-input.dto.js';
import { defineTool } from './tool.js';

const echo = defineTool({
  name: 'echo',
  description: '',
  effect: 'reads',
  input: TodoIdDto,
  run: (_actor, input) => Promise.resolve(input),
});
const fail = { ...echo, name: 'fail', effect: 'adds', run: () => Promise.reject(new Error('Private')) };

async function setUp(readOnly: boolean) {
  const { service } = await createUnit(
    McpService,
    { provide: ReadingTools, useValue: { all: [echo] } },
    { provide: CommentAndListTools, useValue: { all: [] } },
    { provide: TodoTools, useValue: { all: [fail] } },
  );
  const log = { error: vi.fn() };
  return { log, toolbox: service.toolbox(() => Promise.resolve(ann), readOnly, log) };
}

const refusal = (text: RegExp) => ({
  isError: true,
  content: [{ type: 'text', text: expect.stringMatching(text) }],
});

describe('McpService', () => {
  freezeTime();

  it("says what day it is in the user's zone", async () => {
    const { toolbox } = await setUp(true);
    const text = '{"today":"2027-03-01","weekday":"Monday","time":"18:00","timeZone":"Asia/Tokyo","id":1}';

    expect(await toolbox.call('echo', { id: 1 })).toEqual({ content: [{ type: 'text', text }] });
  });

  it('neither offers nor runs a writing tool for a reader', async () => {
    const { toolbox } = await setUp(true);

    expect((await toolbox.list()).tools.map(({ name }) => name)).toEqual(['echo']);
    expect(await toolbox.call('fail', { id: 1 })).toEqual(refusal(/can only read/));
    expect(await toolbox.call('other')).toEqual(refusal(/There are echo\.$/));
  });

  it('logs a fault of its own, and does not describe it', async () => {
    const { toolbox, log } = await setUp(false);

    expect(await toolbox.call('fail', { id: 1 })).toEqual(refusal(/^Something went wrong/));
    expect(log.error).toHaveBeenCalledExactlyOnceWith({ err: new Error('Private') }, 'internal_error');
  });
});
