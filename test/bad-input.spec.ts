import { connect } from 'node:net';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shareServer } from './support/app.js';
import { refusal } from './support/client.js';

const startShared = shareServer();

describe('bad input', () => {
  it('in a body names the field and stores nothing', async () => {
    const { api } = await startShared();
    const todo = await api.add('Untouched');
    const bodies: [unknown, ...string[]][] = [
      [{ title: 5 }, 'title'],
      [{ title: null }, 'title'],
      [{ title: ' \n' }, 'title'],
      [{ title: { a: 1 } }, 'title'],
      [{ title: 'x'.repeat(1001) }, 'title'],
      [{ title: 'a\0b' }, 'title'],
      ['{"title":"\\ud800"}', 'title'],
      ['{"title":"a","order":1e999}', 'order'],
      [{ title: 'a', notes: 'x'.repeat(50_001) }, 'notes'],
      [
        { title: 'a', completed: 'true', priority: 'urgent', colour: 'red' },
        'completed',
        'priority',
        'colour',
      ],
      [{ title: 'a', toString: 1 }, 'toString'],
      ['{"title":"a","__proto__":{"completed":true}}', '__proto__'],
      [`{"title":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 'body'],
      [[{ title: 'a' }], 'body'],
      ['null', 'body'],
      ['"text"', 'body'],
    ];
    for (const [body, ...fields] of bodies) {
      for (const answer of [
        await api.post('/todos', body),
        await api.patch(todo.url, body),
        await api.put(todo.url, body),
      ]) {
        expect(refusal(answer), answer.text).toEqual([400, 'invalid_input', ...fields]);
      }
    }
    expect(refusal(await api.put(todo.url, { completed: true }))).toEqual([400, 'invalid_input', 'title']);
    expect(await api.read('/todos')).toEqual([todo]);
  });

  it('is measured in characters, so 1,000 emoji are a title', async () => {
    const { api } = await startShared();
    expect((await api.add('😀'.repeat(1000))).title).toHaveLength(2000);
  });

  it('that is not JSON, or too large, says so', async () => {
    const { api } = await startShared();
    const form = api.with({ 'content-type': 'application/x-www-form-urlencoded' });

    expect(refusal(await api.post('/todos', '{"title":'))).toEqual([400, 'malformed_json', 'body']);
    expect(refusal(await api.post('/todos', Buffer.from('{"title":"\xe9"}', 'latin1')))).toEqual([
      400,
      'malformed_json',
      'body',
    ]);
    expect(refusal(await form.post('/todos', 'title=a'))).toEqual([415, 'unsupported_media_type']);
    expect(refusal(await api.post('/todos', { title: 'x'.repeat(2 ** 20) }))).toEqual([
      413,
      'body_too_large',
    ]);
    expect(refusal(await api.post('/todos'))).toEqual([400, 'invalid_input', 'title']);
    expect(await api.read('/todos')).toEqual([]);
  });

  it('in a URL names the parameter', async () => {
    const { api } = await startShared();
    for (const id of ['abc', '99999999999999999999', '0', '-1', '1.5', '1e3', '%00']) {
      expect(refusal(await api.get(`/todos/${id}`)), id).toEqual([400, 'invalid_input', 'id']);
    }
    for (const query of [
      'completed=yes',
      'limit=0',
      'limit=1001',
      'sort=title',
      'cursor=x',
      'page=2',
      'limit=1&limit=2',
    ]) {
      expect(refusal(await api.get(`/todos?${query}`)), query).toEqual([
        400,
        'invalid_input',
        query.split('=')[0],
      ]);
    }
    expect(refusal(await api.get('/todos/%zz'))).toEqual([400, 'bad_request', 'request']);
    expect(refusal(await api.get('/nowhere'))).toEqual([404, 'not_found']);
    expect(refusal(await api.get(`/todos?cursor=${'x'.repeat(20_000)}`))).toEqual([
      431,
      'request_header_fields_too_large',
    ]);
  });

  it('that is not HTTP still gets a problem', async () => {
    const { api } = await startShared();
    const socket = connect(Number(new URL(api.url).port), '127.0.0.1').end('nonsense\r\n\r\n');
    expect(Buffer.concat(await socket.toArray()).toString()).toMatch(
      /^HTTP\/1.1 400 .*problem\+json.*"code":"bad_request"/s,
    );
  });

  it('never earns a 500', async () => {
    const { api } = await startShared();
    const todo = await api.add('Target');
    const field = fc.constantFrom(...Object.keys(todo));
    const run = fc.asyncProperty(
      fc.dictionary(field, fc.jsonValue({ stringUnit: 'binary' }), { maxKeys: 2 }),
      async (body) => {
        expect((await api.patch(todo.url, body)).status).toBeLessThan(500);
      },
    );
    await fc.assert(run, { seed: 2, numRuns: 300 });
  });
});
