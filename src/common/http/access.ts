import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiSecurity } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { ApiProblems } from './operation.js';

export const ACCESS_RULE = Symbol('access rule');
/** In a route's config: it takes an API key as the password of HTTP Basic, and never acts as the local user. */
export const KEY_AS_PASSWORD = 'keyAsPassword';

/**
 * - `public`: anyone.
 * - `reader`: whoever acts as a user.
 * - `user`: the same, but a read-only key may only GET or query.
 * - `no-key`: the same, but not with an API key.
 * - `signed-in`: with an access token.
 * - `admin`: with an admin's access token.
 */
export type AccessRule = 'public' | 'reader' | 'user' | 'no-key' | 'signed-in' | 'admin';

/** How a caller showed who they are. */
export interface Credential {
  kind: 'anonymous' | 'sign-in' | 'key';
  signInId?: string;
  readOnly?: boolean;
  /** In milliseconds since 1970. */
  expiresAt?: number;
}

/** A request that the guard has let through. */
export type AuthenticatedRequest<User = { id: number }> = FastifyRequest & {
  actor: User;
  credential: Credential;
  /** Rejects once the guard would no longer let it through. For answers that take a while to send. */
  readmit: () => Promise<void>;
};

/** Who may call a route, or every route of a controller. A route with no rule is closed. */
export function Access(rule: AccessRule): ClassDecorator & MethodDecorator {
  const documentation = rule === 'public' ? [] : [ApiSecurity('bearer'), ApiProblems(401, 403)];
  return applyDecorators(SetMetadata(ACCESS_RULE, rule), ...documentation);
}

export function getRequest<User = { id: number }>(context: ExecutionContext): AuthenticatedRequest<User> {
  if (context.getType() === 'http') return context.switchToHttp().getRequest<AuthenticatedRequest<User>>();
  // A resolver's third argument is its context.
  return context.getArgByIndex<{ request: AuthenticatedRequest<User> }>(2).request;
}

/** The user who is asking, as the guard found them. */
export const Actor = createParamDecorator(
  (_: unknown, context: ExecutionContext) => getRequest(context).actor,
);

/** The Credential they came with. */
export const CurrentCredential = createParamDecorator(
  (_: unknown, context: ExecutionContext) => getRequest(context).credential,
);
