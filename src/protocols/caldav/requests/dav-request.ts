import type { FastifyReply } from 'fastify';
import type { AuthenticatedRequest } from '../../../common/http/access.js';
import { MIB, readBody } from '../../../common/http/body.js';
import { Problem } from '../../../common/http/problem.js';
import { streamResponse } from '../../../common/http/streaming.js';
import { SECOND } from '../../../common/time/instant.js';
import type { List } from '../../../lists/list.entity.js';
import type { User } from '../../../users/user.entity.js';
import { badRequestError, DavPreconditionError, needPrivilegesError } from '../http/dav-errors.js';
import { type DavTarget, parseTarget } from '../http/paths.js';
import type { Conditions } from '../objects/conditions.js';
import { MAX_OBJECT_BYTES, parseRequestBody, tooLargeError } from '../vtodo/components.js';
import { assertOneTodo, type ParsedObject, parseObject } from '../vtodo/parsed-object.js';
import { type Element, MAX_XML, parseXml } from '../xml/elements.js';
import { XML_TYPE } from '../xml/markup.js';
import { multistatus } from './multistatus.js';
import type { Responses } from './multistatus.service.js';
import { mayWrite } from './properties.js';

/** One request and its answer, in WebDAV's terms. */
export class DavRequest {
  readonly actor: User;
  readonly target: DavTarget | undefined;
  private sent?: Buffer;

  constructor(
    readonly request: AuthenticatedRequest<User>,
    readonly reply: FastifyReply,
  ) {
    this.actor = request.actor;
    this.target = parseTarget(request.url, this.actor.id);
  }

  get conditions(): Conditions {
    return { ifMatch: this.header('if-match'), ifNoneMatch: this.header('if-none-match') };
  }

  /** A request that gives none is taken to mean 1, where that makes a difference. */
  get depth(): '0' | '1' | 'infinity' {
    const depth = this.header('depth')?.toLowerCase() ?? '1';
    if (depth === '0' || depth === '1' || depth === 'infinity') return depth;
    throw badRequestError('Depth must be 0, 1 or infinity.');
  }

  header(name: string): string | undefined {
    return this.request.headers[name]?.toString();
  }

  /** Returns undefined for an empty body. A REPORT has no fixed `root`. */
  async readXml(root?: string): Promise<Element | undefined> {
    const element = await parseXml(await this.readBody(root ? MAX_XML.other : MAX_XML.report));
    if (root && element && element.name !== root)
      throw badRequestError(`The body must be a ${root.slice(2)} element, in its namespace.`);
    return element;
  }

  async readObject(): Promise<ParsedObject> {
    const type = this.header('content-type') ?? 'text/calendar';
    // Hand-made requests come with the types that their tools choose.
    if (!/^(text\/(calendar|plain)|application\/(octet-stream|x-www-form-urlencoded))\b/i.test(type))
      throw new DavPreconditionError('c:supported-calendar-data', 'Send a todo as text/calendar.');
    const bytes = await this.readBody(MAX_OBJECT_BYTES).catch((error: unknown) => {
      throw error instanceof Problem && error.status === 413
        ? tooLargeError(`${MAX_OBJECT_BYTES / MIB} MiB`)
        : error;
    });
    this.sent = bytes;
    const calendar = await parseRequestBody(bytes);
    assertOneTodo(calendar);
    return parseObject(calendar, this.actor.timeZone);
  }

  /** Whether the todo came as exactly this text. */
  bodyEquals(text: string): boolean {
    return this.sent?.equals(Buffer.from(text)) ?? false;
  }

  assertMayWrite(privilege: string, list?: List): void {
    if (mayWrite(this.request, list)) return;
    const detail = this.request.credential.readOnly
      ? 'This API key can only read.'
      : 'You may view this list, but not change it.';
    throw needPrivilegesError(privilege, this.request.url, detail);
  }

  respond(status: number, headers: Record<string, string> = {}, body?: string): void {
    void this.reply.status(status).headers(headers).send(body);
  }

  respondMultistatus(responses: Responses): void {
    void this.reply
      .status(207)
      .type(XML_TYPE)
      .send(streamResponse(this.request, multistatus(responses)));
  }

  /** The key may have been revoked while the body was on its way. */
  private async readBody(limit: number): Promise<Buffer> {
    const began = Date.now();
    const bytes = await readBody(this.request.raw, limit);
    if (Date.now() - began > SECOND) await this.request.readmit();
    return bytes;
  }
}
