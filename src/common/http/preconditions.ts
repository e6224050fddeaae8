import type { IncomingHttpHeaders } from 'node:http';
import {
  applyDecorators,
  type CanActivate,
  createParamDecorator,
  type ExecutionContext,
  SetMetadata,
} from '@nestjs/common';
import type { Reflector } from '@nestjs/core';
import { ApiHeader } from '@nestjs/swagger';
import { getRequest } from './access.js';
import { Problem } from './problem.js';

/** Marks a route that compares If-Match and If-None-Match with its ETag. */
export const CONDITIONAL = Symbol('conditional');

/** The versions that a caller is willing to change: these, or those that pass this test. Undefined means any. */
export type ExpectedVersions = readonly number[] | ((version: number, id: number) => boolean) | undefined;

export function assertVersion(
  { id, version }: { id: number; version: number },
  expected: ExpectedVersions,
): void {
  if (!expected) return;
  const isExpected = typeof expected === 'function' ? expected(version, id) : expected.includes(version);
  if (!isExpected) throw versionConflictError(version);
}

export function versionConflictError(version: number): Problem {
  return new Problem(
    412,
    'version_conflict',
    `It is now at version ${version}, which the request's condition rules out. Read it again.`,
  );
}

/** Without their quotes. Weak tags count too, since a proxy that compresses a response weakens its tag. */
export function parseEtags(header: string): string[] {
  return header.split(',').map((tag) => tag.trim().replace(/^(?:W\/)?"?|"$/g, ''));
}

/** A write compares only the version in a tag, and not the digest that may follow it. */
function parseVersions(header: string): number[] {
  return parseEtags(header).map((tag) => Number(/^(\d+)(?:-[\da-f]{12})?$/.exec(tag)?.[1]));
}

export function parsePreconditions(headers: IncomingHttpHeaders): ExpectedVersions {
  const { 'if-match': match = '*', 'if-none-match': noneMatch } = headers;
  const wanted = match === '*' ? undefined : parseVersions(match);
  if (noneMatch === undefined) return wanted;
  if (noneMatch === '*') return [];
  const unwanted = parseVersions(noneMatch);
  return (version) => !unwanted.includes(version) && (!wanted || wanted.includes(version));
}

export const declareConditional: ParameterDecorator = (target, name = '') =>
  applyDecorators(
    SetMetadata(CONDITIONAL, true),
    ApiHeader({ name: 'If-Match', required: false, description: 'Write only if the ETag is still this' }),
    ApiHeader({ name: 'If-None-Match', required: false, description: 'Write only if it is none of these' }),
  )(target, name, Object.getOwnPropertyDescriptor(target, name));

/** If-Match and If-None-Match, as the Expected versions. A write that does not take this refuses both. */
export const IfMatch = createParamDecorator(
  (_: unknown, context: ExecutionContext) => parsePreconditions(getRequest(context).headers),
  [declareConditional],
);

export function isRead(method: string): boolean {
  return method === 'GET' || method === 'HEAD';
}

/** For what has no ETag. `If-Match: *` holds for whatever exists, and a reader's copy is never current. */
export function assertUnconditional({
  method,
  headers,
}: {
  method: string;
  headers: IncomingHttpHeaders;
}): void {
  const { 'if-match': match = '*', 'if-none-match': noneMatch } = headers;
  const reason = 'there is no ETag here to compare it with';
  if (match !== '*') throw unsupported('If-Match', reason);
  const revalidates = isRead(method) && noneMatch !== '*';
  if (noneMatch !== undefined && !revalidates) throw unsupported('If-None-Match', reason);
}

function assertNoDateCondition({
  'if-unmodified-since': date,
  'if-match': match = '*',
}: IncomingHttpHeaders): void {
  // RFC 9110, 13.1.4: If-Match, being more exact, takes its place.
  if (date === undefined || match !== '*') return;
  throw unsupported('If-Unmodified-Since', 'nothing here has a Last-Modified date. Use If-Match');
}

function unsupported(header: string, reason: string): Problem {
  return new Problem(412, 'precondition_unsupported', `${header} cannot be honoured: ${reason}.`);
}

/** Stands before every route, and refuses a precondition that the route would ignore. */
export class PreconditionGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const request = getRequest(context);
    assertNoDateCondition(request.headers);
    if (!this.reflector.get<boolean>(CONDITIONAL, context.getHandler())) assertUnconditional(request);
    return true;
  }
}
