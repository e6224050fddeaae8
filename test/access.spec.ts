import { Reflector } from '@nestjs/core';
import { describe, expect, it } from 'vitest';
import { ACCESS_RULE } from '../src/http/access.js';
import { PASSWORD, start, type Started } from './support/app.js';
import { routesOf } from './support/routes.js';

const PUBLIC = [
  'GET /auth/options',
  'GET /docs',
  'GET /docs/:file',
  'GET /health',
  'GET /openapi.json',
  'POST /auth/login',
  'POST /auth/refresh',
  'POST /auth/register',
];

const title = { title: 'Changed' };
const name = { name: 'Changed' };

/** Each route on the owner's things: the status for a stranger, the owner's read-only key, an admin, and the owner. */
const TABLE: [route: string, statuses: number[], body?: object][] = [
  ['GET /users/me', [200, 200, 200, 200]],
  ['PATCH /users/me', [200, 403, 200, 200], name],
  ['DELETE /users/me', [204, 403, 204, 204]],
  ['POST /users/me/password', [204, 403, 204, 204], { currentPassword: PASSWORD, newPassword: PASSWORD }],
  ['POST /auth/logout', [204, 403, 204, 204]],
  ['GET /users', [403, 403, 200, 403]],
  ['POST /users', [403, 403, 201, 403], { email: 'new@example.com', password: PASSWORD }],
  ['GET /users/:id', [403, 403, 200, 403]],
  ['PATCH /users/:id', [403, 403, 200, 403], name],
  ['DELETE /users/:id', [403, 403, 204, 401]],
  ['GET /api-keys', [200, 200, 200, 200]],
  ['POST /api-keys', [201, 403, 201, 201], { ...name, scope: 'read' }],
  ['DELETE /api-keys/:id', [404, 403, 404, 204]],
  ['GET /todos', [200, 200, 200, 200]],
  ['POST /todos', [201, 403, 201, 201], title],
  ['DELETE /todos', [204, 403, 204, 204]],
  ['GET /todos/:id', [404, 200, 404, 200]],
  ['PATCH /todos/:id', [404, 403, 404, 200], title],
  ['PUT /todos/:id', [404, 403, 404, 200], title],
  ['DELETE /todos/:id', [404, 403, 404, 200]],
  ['POST /todos/:id/restore', [404, 403, 404, 200]],
  ['DELETE /trash', [204, 403, 204, 204]],
];

/** Everything of the owner's is called Secret, so that a leak shows. */
async function cast({ api, signUp }: Started, round: number) {
  const [owner, stranger, admin] = [
    await signUp(`owner${round}`),
    await signUp(`stranger${round}`),
    await signUp(`admin${round}`, 'admin'),
  ];
  const key = await owner.ok('POST', '/api-keys', { name: 'Secret', scope: 'read' });
  const todo = await owner.add('Secret');
  const ids: Record<string, number> = { users: owner.id, 'api-keys': key.id, todos: todo.id };
  return { callers: [stranger, api.as(key.key), admin, owner], ids };
}

describe('every route', () => {
  it('declares an access rule, and is in the table unless it is public', async () => {
    const { app } = await start();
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
    const started = await start({ anonymous: false });
    await started.signUp('spare', 'admin');
    for (const [round, [route, statuses, body]] of TABLE.entries()) {
      const { callers, ids } = await cast(started, round);
      const [method = '', pattern = ''] = route.split(' ');
      const path = pattern.replace(/([\w-]+)\/:\w+/g, (_, kind) => `${kind}/${ids[kind]}`);
      const answers = [];
      for (const caller of [started.api, ...callers]) answers.push(await caller.send(method, path, body));

      expect(
        answers.map(({ status }) => status),
        route,
      ).toEqual([401, ...statuses]);
      for (const outsider of [0, 1, 3]) expect(answers[outsider]!.text, route).not.toContain('Secret');
    }
  });
});
