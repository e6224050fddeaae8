import { Reflector } from '@nestjs/core';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { admin, ann, localUser } from '../../../test/support/samples.js';
import { getErrorCode } from '../../common/config/operator-error.js';
import { ACCESS_RULE, type AccessRule } from '../../common/http/access.js';
import { Forbidden } from '../../common/http/problem.js';
import { AccessGuard } from './access.guard.js';
import { Authenticator, type Caller } from './authenticator.js';

const CALLERS = {
  anonymous: { actor: localUser, credential: { kind: 'anonymous' } },
  readKey: { actor: ann, credential: { kind: 'key', readOnly: true } },
  adminKey: { actor: admin, credential: { kind: 'key' } },
  user: { actor: ann, credential: { kind: 'sign-in' } },
  admin: { actor: admin, credential: { kind: 'sign-in' } },
} satisfies Record<string, Caller>;

/** A call to a route with this rule, in a controller with that one. */
function createContext(args: unknown[], rule?: AccessRule, controllerRule?: AccessRule) {
  class Routes {
    handle() {
      return undefined;
    }
  }
  if (rule) Reflect.defineMetadata(ACCESS_RULE, rule, Routes.prototype.handle);
  if (controllerRule) Reflect.defineMetadata(ACCESS_RULE, controllerRule, Routes);
  return new ExecutionContextHost(args, Routes, Routes.prototype.handle);
}

async function setUp() {
  const { service: guard, mock } = await createUnit(AccessGuard, Reflector);
  return { guard, authenticator: mock(Authenticator) };
}

describe('AccessGuard', () => {
  const noKeys = { readKey: 'key_not_allowed', adminKey: 'key_not_allowed' };

  it.each<[AccessRule, string, object]>([
    ['reader', 'POST', {}],
    ['user', 'GET', {}],
    ['user', 'HEAD', {}],
    ['user', 'POST', { readKey: 'read_only_key' }],
    ['no-key', 'GET', noKeys],
    ['signed-in', 'GET', { ...noKeys, anonymous: 'credentials_required' }],
    ['admin', 'GET', { ...noKeys, anonymous: 'forbidden', user: 'forbidden' }],
  ])('under the rule %s, refuses a %s to these alone: %j', async (rule, method, expected) => {
    const { guard, authenticator } = await setUp();
    const refused: Record<string, string> = {};

    for (const [name, caller] of Object.entries(CALLERS)) {
      authenticator.identify.mockResolvedValue(caller);
      await guard
        .canActivate(createContext([{ method }], rule))
        .catch((error: unknown) => (refused[name] = getErrorCode(error)));
    }

    expect(refused).toEqual(expected);
  });

  it('closes a route that declares no rule', async () => {
    const { guard } = await setUp();

    await expect(guard.canActivate(createContext([{ method: 'GET' }]))).rejects.toThrow(Forbidden);
  });

  it("lets anyone call a public route, whatever its controller's rule", async () => {
    const { guard } = await setUp();

    expect(await guard.canActivate(createContext([{ method: 'GET' }], 'public', 'admin'))).toBe(true);
  });

  it("admits by the controller's rule, and leaves the caller on the request", async () => {
    const { guard, authenticator } = await setUp();
    authenticator.identify.mockResolvedValue(CALLERS.user);
    const request = { method: 'GET' };

    expect(await guard.canActivate(createContext([request], undefined, 'user'))).toBe(true);
    expect(request).toEqual({ method: 'GET', ...CALLERS.user, readmit: expect.any(Function) });
  });

  it('lets a read-only key query GraphQL, but not mutate', async () => {
    const { guard } = await setUp();
    const resolve = (name: string) => {
      const context = createContext([{}, {}, { request: CALLERS.readKey }, { parentType: { name } }], 'user');
      context.setType('graphql');
      return guard.canActivate(context);
    };

    expect(await resolve('Query')).toBe(true);
    await expect(resolve('Mutation')).rejects.toMatchObject({ code: 'read_only_key' });
  });
});
