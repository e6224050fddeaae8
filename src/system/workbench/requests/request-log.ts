import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { type FieldError, Problem } from '../../../common/http/problem.js';

const MAX_REQUESTS = 500;
const MAX_BODY_LENGTH = 10_000;
const SECRET_NAME = /password|secret|token|^(invitation|code|state|keys|authorization)$/i;
/** A webhook's or a channel's address is often a secret in itself. */
const HAS_SECRET_ADDRESS = /^\/(webhooks|channels)/;
const HIDDEN = '(hidden)';

export interface LoggedRequest {
  method: string;
  url: string;
  /** Null if the connection was dropped. */
  status: number | null;
  ms: number;
  body: unknown;
  problem: { status: number; code: string; detail: string; errors?: FieldError[] } | null;
}

/** The latest requests, without their secrets. */
@Injectable()
export class RequestLog {
  private requests: LoggedRequest[] = [];

  list(): LoggedRequest[] {
    return this.requests;
  }

  clear(): void {
    this.requests = [];
  }

  add(
    { method, url, body }: Pick<FastifyRequest, 'method' | 'url' | 'body'>,
    status: number | null,
    ms: number,
    problem?: Problem,
  ): void {
    this.requests.push({
      method,
      url: url.replace(/(?<=[?&])([^=&]*)=[^&]*/g, (pair, name: string) =>
        SECRET_NAME.test(name) ? `${name}=${HIDDEN}` : pair,
      ),
      status,
      ms: Math.round(ms),
      body: describeBody(body, HAS_SECRET_ADDRESS.test(url)),
      problem: problem
        ? { status: problem.status, code: problem.code, detail: problem.message, errors: problem.errors }
        : null,
    });
    if (this.requests.length > MAX_REQUESTS) this.requests.shift();
  }
}

function describeBody(body: unknown, hidesAddress: boolean): unknown {
  if (body === undefined) return null;
  if (Buffer.isBuffer(body)) return `(${body.length} bytes)`;
  const isSecret = (name: string): boolean =>
    SECRET_NAME.test(name) || (hidesAddress && /^(url|endpoint)$/.test(name));
  const json = JSON.stringify(body, (name, value: unknown) => (isSecret(name) ? HIDDEN : value));
  return json.length > MAX_BODY_LENGTH ? `${json.slice(0, MAX_BODY_LENGTH)}…` : JSON.parse(json);
}
