import { type CanActivate, type CustomDecorator, type ExecutionContext, SetMetadata } from '@nestjs/common';
import type { Reflector } from '@nestjs/core';
import { getRequest } from '../http/access.js';
import { InvalidInput } from '../http/problem.js';
import { unknownField } from './validation.js';

export const READS_QUERY = Symbol('reads query');

/** For pages and files, whose addresses gather parameters that mean nothing to us. */
export function AnyQuery(): CustomDecorator<symbol> {
  return SetMetadata(READS_QUERY, true);
}

/** Refuses query parameters on a route that takes none: `DELETE /trash?id=1` must not empty the trash. */
export class UndeclaredQueryGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const names = Object.keys(getRequest(context).query as object);
    if (names.length === 0) return true;
    if (this.reflector.getAllAndOverride<boolean>(READS_QUERY, [context.getHandler(), context.getClass()]))
      return true;
    throw new InvalidInput(...names.map((name) => unknownField(name, 'query parameter')));
  }
}
