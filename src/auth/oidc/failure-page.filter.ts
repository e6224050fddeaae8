import { type ArgumentsHost, Catch, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { baseUrl } from '../../common/http/base-url.js';
import { sendProblem, toProblem } from '../../common/http/problem.filter.js';

/** A browser navigates to these routes, so it gets errors as an HTML page. Other clients get the usual JSON. */
@Catch()
export class FailurePageFilter implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    if (!reply.request.headers.accept?.includes('text/html')) {
      sendProblem(reply, error);
      return;
    }
    const { status, message } = toProblem(error, reply.log);
    void reply
      .status(status)
      .type('text/html; charset=utf-8')
      .send(
        `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
<title>Tickbox</title><main><h1>Single sign-on failed</h1><p>${escapeHtml(message)}</p><p><a href="${escapeHtml(baseUrl())}/">Back to Tickbox</a></p></main></html>`,
      );
  }
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
