import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { GraphQLResolveInfo } from 'graphql';
import { ACCESS_RULE, type AccessRule, getRequest } from '../../common/http/access.js';
import { Forbidden } from '../../common/http/problem.js';
import type { User } from '../../users/user.entity.js';
import { credentialsRequiredError } from './anonymous-access.js';
import { Authenticator, type Caller } from './authenticator.js';

/** The global guard: authenticates the request, and applies the route's @Access rule. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly authenticator: Authenticator,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, [
      context.getHandler(),
      context.getClass(),
    ]);
    if (rule === undefined) throw new Forbidden('This route declares no access rule, so it is closed.');
    if (rule === 'public') return true;

    const request = getRequest<User>(context);
    if (context.getType() === 'http') {
      Object.assign(request, await this.authenticator.identify(request));
      assertAllowed(request, rule, request.method !== 'GET' && request.method !== 'HEAD');
      request.readmit = async () =>
        assertAllowed(await this.authenticator.reauthenticate(request), rule, false);
    } else {
      // A GraphQL resolver. The guard has already authenticated the POST /graphql that it runs in.
      assertAllowed(
        request,
        rule,
        context.getArgByIndex<GraphQLResolveInfo>(3).parentType.name === 'Mutation',
      );
    }
    return true;
  }
}

function assertAllowed({ actor, credential }: Caller, rule: AccessRule, writes: boolean): void {
  if (credential.kind === 'key' && rule !== 'user' && rule !== 'reader') {
    throw new Forbidden('An API key cannot do this. Sign in.', 'key_not_allowed');
  }
  if (credential.readOnly && writes && rule !== 'reader')
    throw new Forbidden('This API key can only read.', 'read_only_key');
  if (rule === 'signed-in' && credential.kind !== 'sign-in') throw credentialsRequiredError();
  if (rule === 'admin' && actor.role !== 'admin') throw new Forbidden('Only an admin can do this.');
}
