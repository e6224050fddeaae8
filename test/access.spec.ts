import { Reflector } from '@nestjs/core';
import { describe, expect, it, vi } from 'vitest';
import { Transactions } from '../src/common/database/transactions.js';
import { ACCESS_RULE } from '../src/common/http/access.js';
import { HttpSender } from '../src/notifications/outbound/http-sender.js';
import { DELIVERED } from '../src/notifications/outbox/outcome.js';
import { WebhooksRepository } from '../src/notifications/webhooks/webhooks.repository.js';
import { GraphqlLoader } from '../src/protocols/graphql/graphql-loader.js';
import { Passwords } from '../src/users/passwords/passwords.js';
import { CHEAP_HASH, PASSWORD, shareServer, type Started } from './support/app.js';
import { routesOf } from './support/routes.js';
import { share } from './support/sharing.js';

const startShared = shareServer({ anonymous: false });

const PUBLIC = [
  'GET /',
  'GET /assets/:file',
  'GET /auth/oidc',
  'GET /auth/oidc/callback',
  'GET /auth/options',
  'GET /client.js',
  'GET /docs',
  'GET /docs/:file',
  'GET /health',
  'GET /manifest.webmanifest',
  'GET /metrics',
  'GET /openapi.json',
  'GET /service-worker.js',
  'POST /auth/confirm',
  'POST /auth/forgot',
  'POST /auth/login',
  'POST /auth/refresh',
  'POST /auth/register',
  'POST /auth/reset',
  'POST /invitations/preview',
  'PROPFIND /',
  'PROPFIND /.well-known/caldav',
];

type Ids = Record<string, number>;
const title = () => ({ title: 'Changed' });
const name = () => ({ name: 'Changed' });
const body = () => ({ body: 'Changed' });
/** Nothing is sent there: see `cast`. */
const url = 'http://127.0.0.1/Secret';
const FAR_OFF = '2099-01-01T00:00:00Z';

/**
 * Each route, on the owner's things. Without credentials it is always 401. The columns are:
 * a stranger, an admin, the owner's read-only key, a viewer, an editor, the owner.
 */
const TABLE: [route: string, statuses: string, body?: (ids: Ids) => unknown][] = [
  ['GET /users/me', '200 200 200 200 200 200'],
  ['PATCH /users/me', '200 200 403 200 200 200', name],
  ['POST /users/me/confirmation', '403 403 403 403 403 403'],
  ['DELETE /users/me', '204 204 403 204 204 204'],
  [
    'POST /users/me/password',
    '204 204 403 204 204 204',
    () => ({ currentPassword: PASSWORD, newPassword: PASSWORD }),
  ],
  ['POST /auth/logout', '204 204 403 204 204 204'],
  ['POST /auth/oidc/link', '404 404 403 404 404 404'],
  ['DELETE /auth/oidc/link', '204 204 403 204 204 204'],
  ['GET /sign-ins', '200 200 403 200 200 200'],
  ['DELETE /sign-ins/:id', '404 404 403 404 404 204'],
  ['GET /users', '403 200 403 403 403 403'],
  ['POST /users', '403 201 403 403 403 403', () => ({ email: 'new@example.com', password: PASSWORD })],
  ['GET /users/:id', '403 200 403 403 403 403'],
  ['PATCH /users/:id', '403 200 403 403 403 403', name],
  ['DELETE /users/:id', '403 204 403 403 403 403'],
  ['GET /api-keys', '200 200 200 200 200 200'],
  ['POST /api-keys', '201 201 403 201 201 201', () => ({ name: 'Key', scope: 'read' })],
  ['DELETE /api-keys/:id', '404 404 403 404 404 204'],
  ['GET /lists', '200 200 200 200 200 200'],
  ['POST /lists', '201 201 403 201 201 201', name],
  ['GET /lists/:id', '404 404 200 200 200 200'],
  ['PATCH /lists/:id', '404 404 403 403 403 200', name],
  ['DELETE /lists/:id', '404 404 403 403 403 204'],
  ['GET /lists/:id/members', '404 404 200 200 200 200'],
  ['PATCH /lists/:id/members/:userId', '404 404 403 403 403 200', () => ({ role: 'editor' })],
  ['DELETE /lists/:id/members/:userId', '404 404 403 204 403 204'],
  [
    'POST /lists/:id/invitations',
    '404 404 403 403 403 202',
    () => ({ email: 'a@example.com', role: 'viewer' }),
  ],
  ['GET /lists/:id/invitations', '404 404 200 403 403 200'],
  ['DELETE /lists/:id/invitations/:invitationId', '404 404 403 403 403 204'],
  ['POST /lists/:id/invitation-links', '404 404 403 403 403 201', () => ({ role: 'viewer' })],
  ['POST /invitations/redeem', '404 404 403 404 404 404', () => ({ token: 'unknown' })],
  ['GET /invitations', '200 200 200 200 200 200'],
  ['POST /invitations/:id/accept', '404 404 403 404 404 200'],
  ['DELETE /invitations/:id', '404 404 403 404 404 204'],
  ['GET /todos', '200 200 200 200 200 200'],
  ['POST /todos', '404 404 403 403 201 201', ({ lists }) => ({ ...title(), listId: lists })],
  ['DELETE /todos', '204 204 403 204 204 204'],
  ['GET /todos/:id', '404 404 200 200 200 200'],
  ['PATCH /todos/:id', '404 404 403 403 200 200', title],
  ['PUT /todos/:id', '404 404 403 403 200 200', title],
  ['DELETE /todos/:id', '404 404 403 403 200 200'],
  ['POST /todos/:id/restore', '404 404 403 403 200 200'],
  ['POST /todos/:id/skip', '404 404 403 403 409 409'],
  ['POST /todos/:id/postpone', '404 404 403 403 200 200', () => ({ due: '2027-03-01' })],
  ['POST /todos/:id/move', '404 404 403 403 200 200', ({ sibling }) => ({ after: sibling })],
  [
    'POST /todos/batch',
    '404 404 403 403 200 200',
    ({ todos }) => ({ operations: [{ op: 'update', id: todos, data: title() }] }),
  ],
  ['POST /import', '200 200 403 200 200 200', () => 'Imported'],
  ['GET /export', '200 200 200 200 200 200'],
  ['POST /todos/quick', '404 404 403 403 201 201', ({ lists }) => ({ text: 'Quick', listId: lists })],
  ['GET /recurrence', '400 400 400 400 400 400'],
  [
    'POST /graphql',
    '200 200 200 200 200 200',
    () => ({ query: '{ lists { name todos { items { title } } } }' }),
  ],
  ['POST /mcp', '406 406 406 406 406 406', () => ({ jsonrpc: '2.0', id: 1, method: 'ping' })],
  ['GET /mcp', '405 405 405 405 405 405'],
  ['GET /changes', '200 200 200 200 200 200'],
  ['GET /events', '200 200 200 200 200 200'],
  ['DELETE /trash', '204 204 403 204 204 204'],
  ['GET /labels', '200 200 200 200 200 200'],
  ['PATCH /labels/:name', '204 204 403 204 204 204', name],
  ['DELETE /labels/:name', '204 204 403 204 204 204'],
  ['GET /todos/:id/comments', '404 404 200 200 200 200'],
  ['POST /todos/:id/comments', '404 404 403 403 201 201', body],
  ['GET /comments/:id', '404 404 200 200 200 200'],
  ['PATCH /comments/:id', '404 404 403 403 403 200', body],
  ['DELETE /comments/:id', '404 404 403 403 403 204'],
  ['GET /todos/:id/reminders', '404 404 200 200 200 200'],
  ['POST /todos/:id/reminders', '404 404 403 201 201 201', () => ({ at: FAR_OFF })],
  ['DELETE /reminders/:id', '404 404 403 404 404 204'],
  ['GET /channels', '200 200 403 200 200 200'],
  ['GET /channels/push-key', '200 200 403 200 200 200'],
  ['POST /channels', '400 400 403 400 400 400', () => ({ type: 'ntfy' })],
  ['POST /channels/:id/test', '404 404 403 404 404 202'],
  ['DELETE /channels/:id', '404 404 403 404 404 204'],
  ['GET /webhooks', '200 200 403 200 200 200'],
  ['POST /webhooks', '404 404 403 201 201 201', ({ lists }) => ({ url, listId: lists })],
  ['PATCH /webhooks/:id', '404 404 403 404 404 200', () => ({ active: false })],
  ['GET /webhooks/:id/deliveries', '404 404 403 404 404 200'],
  ['DELETE /webhooks/:id', '404 404 403 404 404 204'],
  ['GET /compat/*', '404 404 200 200 200 200'],
  ['PATCH /compat/*', '404 404 403 403 200 200', title],
  ['PUT /compat/*', '404 404 403 403 200 200', title],
  ['DELETE /compat/*', '404 404 403 403 200 200'],
  ['POST /compat/*', '201 201 403 201 201 201', title],
  // Nobody has anything at this path. test/caldav.spec.ts has who may do what.
  ['PROPFIND /dav/*', '404 404 404 404 404 404'],
];

/** The same for GraphQL, by the status in `extensions`. */
const OPERATIONS: [operation: string, statuses: string][] = [
  ['query { me { name } }', '200 200 200 200 200 200'],
  ['query { lists { name } }', '200 200 200 200 200 200'],
  ['query { list(id: $lists) { name } }', '404 404 200 200 200 200'],
  ['query { todos(listId: $lists) { items { title } } }', '200 200 200 200 200 200'],
  ['query { todo(id: $todos) { title comments { body } } }', '404 404 200 200 200 200'],
  ['mutation { createList(input: { name: "New" }) { name } }', '200 200 403 200 200 200'],
  [
    'mutation { createTodo(input: { title: "New", listId: $lists }) { list { name } } }',
    '404 404 403 403 200 200',
  ],
  ['mutation { updateTodo(id: $todos, input: {}) { title } }', '404 404 403 403 200 200'],
  ['mutation { deleteTodo(id: $todos) { title } }', '404 404 403 403 200 200'],
  ['mutation { restoreTodo(id: $todos) { title } }', '404 404 403 403 200 200'],
  ['mutation { skipTodo(id: $todos) { title } }', '404 404 403 403 409 409'],
  ['mutation { postponeTodo(id: $todos, due: "2027-03-01") { title } }', '404 404 403 403 200 200'],
  ['mutation { addComment(todoId: $todos, body: "New") { body } }', '404 404 403 403 200 200'],
  ['mutation { renameLabel(name: "Old", input: { name: "New" }) }', '200 200 403 200 200 200'],
  ['mutation { deleteLabel(name: "Old") }', '200 200 403 200 200 200'],
  ['mutation { handOverList(id: $lists, userId: $members) { role } }', '404 404 403 403 403 200'],
];

/** Everything of the owner's is called Secret, so that a leak shows. */
async function cast({ api, app, signUp }: Started, round: number) {
  vi.spyOn(app.get(HttpSender), 'post').mockResolvedValue(DELIVERED);
  vi.spyOn(app.get(Passwords), 'hash').mockResolvedValue(CHEAP_HASH);
  const [owner, viewer, editor, stranger, admin] = await Promise.all([
    signUp(`owner${round}`),
    signUp(`viewer${round}`),
    signUp(`editor${round}`),
    signUp(`stranger${round}`),
    signUp(`admin${round}`, 'admin'),
  ]);
  const key = await owner.ok('POST', '/api-keys', { name: 'Secret', scope: 'read' });
  const list = await owner.ok('POST', '/lists', { name: 'Secret' });
  await share(owner, list, viewer, 'viewer');
  await share(owner, list, editor);
  const todo = await owner.add('Secret', { listId: list.id, labels: ['Secret'] });
  const theirs = await editor.ok('POST', '/lists', { name: 'Secret' });
  await editor.ok('POST', `/lists/${theirs.id}/invitations`, { email: owner.email, role: 'viewer' });
  await owner.ok('POST', `/lists/${list.id}/invitations`, { email: 'sent@example.com', role: 'viewer' });
  const webhook = { userId: owner.id, url, events: [], secret: 'Secret', createdAt: FAR_OFF };
  const ids: Ids = {
    users: owner.id,
    'api-keys': key.id,
    'sign-ins': (await owner.read('/sign-ins'))[0].id,
    lists: list.id,
    members: viewer.id,
    invitations: (await owner.read('/invitations'))[0].id,
    sent: (await owner.read(`/lists/${list.id}/invitations`))[0].id,
    todos: todo.id,
    sibling: (await owner.add('Secret', { listId: list.id })).id,
    comments: (await owner.ok('POST', `${todo.url}/comments`, { body: 'Secret' })).id,
    reminders: (await owner.ok('POST', `${todo.url}/reminders`, { at: FAR_OFF })).id,
    channels: (await owner.ok('POST', '/channels', { type: 'ntfy', url })).id,
    // Not by its route, which takes a fifth of a second.
    webhooks: (await app.get(Transactions).run(() => app.get(WebhooksRepository).insert(webhook))).id,
  };
  return { callers: [api, stranger, admin, api.as(key.key), viewer, editor, owner], ids };
}

describe('every route', () => {
  it('declares an access rule, and is in the table unless it is public', async () => {
    const { app } = await startShared();
    const rules = routesOf(app).map(({ name, handler, controller }) => ({
      name,
      rule: new Reflector().getAllAndOverride(ACCESS_RULE, [handler, controller]),
    }));
    const named = (keep: (rule: unknown) => boolean) =>
      rules
        .filter(({ rule }) => keep(rule))
        .map(({ name }) => name)
        .sort();

    expect(named((rule) => !rule)).toEqual([]);
    expect(named((rule) => rule === 'public')).toEqual(PUBLIC);
    expect(named((rule) => rule !== 'public')).toEqual(TABLE.map(([route]) => route).sort());
  });

  it('answers each caller as the table says, and shows outsiders nothing', async () => {
    const started = await startShared();
    // So that no other is the last.
    await started.signUp('root', 'admin');
    let round = 0;
    let scene = await cast(started, round);
    for (const [route, statuses, body] of TABLE) {
      const [method = '', pattern = ''] = route.split(' ');
      const answers = [];
      for (const column of scene.callers.keys()) {
        const { callers, ids } = scene;
        const path = pattern
          .replace(':invitationId', String(ids.sent))
          .replace('*', method === 'POST' ? 'todos' : 'todos/1')
          .replace(/([\w-]+)\/:\w+/g, (_, kind) => `${kind}/${ids[kind]}`);
        const answer = await callers[column]!.send(path === '/events' ? 'HEAD' : method, path, body?.(ids));
        answers.push(answer);
        // Where the path names nothing, each caller uses up only their own things.
        const isNeededAgain = path !== pattern || column === callers.length - 1;
        if (answer.status < 300 && isNeededAgain && /DELETE|logout|accept/.test(route))
          scene = await cast(started, ++round);
      }
      expect(answers.map(({ status }) => status).join(' '), route).toBe(`401 ${statuses}`);
      for (const { text } of answers.slice(0, 3)) expect(text, route).not.toContain('Secret');
    }
  });
});

describe('every GraphQL operation', () => {
  it('is in the table, answers as it says, and shows outsiders nothing', async () => {
    const started = await startShared();
    const { schema } = await started.app.get(GraphqlLoader).service();
    const declared = Object.keys({
      ...schema.getQueryType()!.getFields(),
      ...schema.getMutationType()!.getFields(),
    });
    expect(OPERATIONS.map(([operation]) => /\{ (\w+)/.exec(operation)![1]).sort()).toEqual(declared.sort());

    const { callers, ids } = await cast(started, 0);
    for (const [operation, statuses] of OPERATIONS) {
      const answers = [];
      for (const caller of callers) {
        answers.push(
          await caller.post('/graphql', {
            query: operation.replace(/\$(\w+)/g, (_, kind) => String(ids[kind])),
          }),
        );
        await callers.at(-1)!.ok('POST', `/todos/${ids.todos}/restore`);
      }
      expect(answers.map(({ body }) => body.errors?.[0].extensions.status ?? 200).join(' '), operation).toBe(
        `401 ${statuses}`,
      );
      for (const { text } of answers.slice(0, 3)) expect(text, operation).not.toContain('Secret');
    }
  });
});
