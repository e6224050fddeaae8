import { STATUS_CODES } from 'node:http';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Problem } from './problem.js';
import { storageProblem } from './storage-problem.js';

export const PROBLEM_TYPE = 'application/problem+json';

/** A further sentence for a refusal's detail, where the request shows what its author had in mind. */
export type Hint = (problem: Problem, request: FastifyRequest) => string | undefined;

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly hint?: Hint) {}

  catch(error: unknown, host: ArgumentsHost): void {
    // GraphQL puts a resolver's error into its own answer.
    if (host.getType() !== 'http') throw error;
    sendProblem(host.switchToHttp().getResponse<FastifyReply>(), error, this.hint);
  }
}

const sentProblems = new WeakMap<FastifyReply, Problem>();

/** The reason for a refusal, for the logs. */
export function getSentProblem(reply: FastifyReply): Problem | undefined {
  return sentProblems.get(reply);
}

export function sendProblem(reply: FastifyReply, error: unknown, hint?: Hint): void {
  const problem = toProblem(error, reply.log);
  const advice = hint?.(problem, reply.request);
  if (advice) problem.message = `${problem.message.replace(/\.$/, '')}. ${advice}`;
  sentProblems.set(reply, problem);
  void reply
    .status(problem.status)
    .headers(problem.headers ?? {})
    .type(PROBLEM_TYPE)
    .send(problemBody(problem, reply.request.id));
}

export interface ErrorLog {
  error(about: { err: unknown }, code: string): unknown;
}

/** What the caller is told of an error. One that is the server's fault is logged, and not described. */
export function toProblem(error: unknown, log: ErrorLog): Problem {
  const problem =
    (error instanceof Problem ? error : (storageProblem(error) ?? frameworkProblem(error))) ??
    new Problem(500, 'internal_error', 'Something went wrong. The server log has the details.');
  if (problem.status >= 500) log.error({ err: error }, problem.code);
  return problem;
}

/** RFC 9457. With no `type`, the title is the status's own phrase. */
export function problemBody({ status, message, code, errors }: Problem, requestId: string): string {
  return JSON.stringify({ status, title: STATUS_CODES[status], detail: message, code, requestId, errors });
}

/** A refusal by Nest or Fastify: an unknown route, a broken URL. */
function frameworkProblem(error: unknown): Problem | undefined {
  if (!(error instanceof Error)) return undefined;
  const status =
    error instanceof HttpException ? error.getStatus() : (error as { statusCode?: number }).statusCode;
  if (status === undefined || status < 400 || status >= 500) return undefined;
  return statusProblem(status, error.message);
}

export function statusProblem(status: number, detail: string): Problem {
  const code = (STATUS_CODES[status] ?? 'error').toLowerCase().replaceAll(' ', '_');
  return new Problem(
    status,
    code,
    detail,
    status === 400 ? { errors: [{ field: 'request', message: detail }] } : {},
  );
}
