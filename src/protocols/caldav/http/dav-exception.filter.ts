import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { ThrottleService } from '../../../auth/throttle/throttle.service.js';
import { toProblem } from '../../../common/http/problem.filter.js';
import { Forbidden, Problem, Unauthenticated } from '../../../common/http/problem.js';
import { escapeXml, tag, XML_TYPE, xmlDocument } from '../xml/markup.js';
import { DavPreconditionError, needPrivilegesError } from './dav-errors.js';

const CHALLENGE = { 'www-authenticate': 'Basic realm="Tickbox", charset="UTF-8"' };

/** Gives every refusal as a DAV:error. */
@Catch()
export class DavExceptionFilter implements ExceptionFilter {
  constructor(private readonly throttle: ThrottleService) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const { request } = reply;
    const problem = toProblem(
      await this.toDavError(error, request).catch((other: unknown) => other),
      reply.log,
    );
    const condition = problem instanceof DavPreconditionError ? tag(problem.condition, problem.content) : '';
    void reply
      .status(problem.status)
      .headers(problem.headers ?? {})
      .type(XML_TYPE)
      .send(xmlDocument('d:error', condition + tag('t:message', escapeXml(problem.message))));
  }

  private async toDavError(error: unknown, { headers, ip, url }: FastifyRequest): Promise<unknown> {
    // DAVx5 undoes a change at need-privileges, and stops syncing at any other 403.
    if (error instanceof Forbidden) return needPrivilegesError('write', url, error.message);
    if (!(error instanceof Unauthenticated)) return error;
    if (headers.authorization !== undefined)
      await this.throttle.countWrongKey(readUserName(headers.authorization), ip);
    const detail = 'Give your e-mail address as the user name, and a valid API key as the password.';
    return new Problem(401, error.code, detail, { headers: CHALLENGE });
  }
}

function readUserName(authorization: string): string {
  return Buffer.from(authorization.replace(/^\w+ +/, ''), 'base64')
    .toString()
    .split(':', 1)
    .join();
}
