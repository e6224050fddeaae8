import { applyDecorators, createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import { requestOf } from './access.js';
import { ApiProblems } from './operation.js';
import { Problem } from './problem.js';

/** The versions that a caller is willing to change. Undefined means any. */
export type Expected = readonly number[] | undefined;

export function assertVersion({ version }: { version: number }, expected: Expected): void {
  if (!expected || expected.includes(version)) return;
  throw new Problem(
    412,
    'version_conflict',
    `It has changed, and is now at version ${version}. Read it again.`,
  );
}

/** Weak tags count too, since a proxy that compresses a response weakens its tag. */
export function versionsIn(header: string): Expected {
  return header === '*'
    ? undefined
    : header.split(',').map((tag) => Number(/^(?:W\/)?"?(\d+)"?$/.exec(tag.trim())?.[1]));
}

const documentIfMatch: ParameterDecorator = (target, name = '') =>
  applyDecorators(
    ApiHeader({ name: 'If-Match', required: false, description: 'Write only if the ETag is still this' }),
    ApiProblems(412),
  )(target, name, Object.getOwnPropertyDescriptor(target, name));

/** The If-Match header, as the Expected versions. */
export const IfMatch = createParamDecorator(
  (_: unknown, context: ExecutionContext) => versionsIn(requestOf(context).headers['if-match'] ?? '*'),
  [documentIfMatch],
);
