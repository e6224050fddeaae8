import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Settings } from '../config/settings.js';
import { ACCESS_RULE, type AccessRule } from '../http/access.js';
import { Forbidden, Unauthenticated } from '../http/problem.js';
import type { User } from '../users/user.entity.js';
import { UsersService } from '../users/users.service.js';
import { assertMayBeAnonymous } from './anonymous-access.js';

/** Stands before every route: finds who is asking, and applies the route's @Access rule. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly settings: Settings,
    private readonly users: UsersService,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, [
      context.getHandler(),
      context.getClass(),
    ]);
    if (rule === undefined) throw new Forbidden('This route declares no access rule, so it is closed.');
    if (rule === 'public') return true;

    const request = context.switchToHttp().getRequest<FastifyRequest & { actor: User }>();
    if (request.headers.authorization !== undefined)
      throw new Unauthenticated('invalid_token', 'The token is not valid.');
    assertMayBeAnonymous(request, this.settings);
    request.actor = await this.users.localUser();
    return true;
  }
}
