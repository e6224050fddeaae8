import { applyDecorators, createParamDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import { ApiSecurity } from '@nestjs/swagger';
import { ApiProblems } from './operation.js';

export const ACCESS_RULE = Symbol('access rule');

/** `public`: anyone. `user`: any caller who acts as a user. */
export type AccessRule = 'public' | 'user';

/** Who may call a route, or every route of a controller. A route with no rule is closed. */
export function Access(rule: AccessRule): ClassDecorator & MethodDecorator {
  const documentation = rule === 'public' ? [] : [ApiSecurity('bearer'), ApiProblems(401, 403)];
  return applyDecorators(SetMetadata(ACCESS_RULE, rule), ...documentation);
}

/** The user who is asking, as the guard found them. */
export const Actor = createParamDecorator(
  (_: unknown, context: ExecutionContext): unknown =>
    context.switchToHttp().getRequest<{ actor: unknown }>().actor,
);
