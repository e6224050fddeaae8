import { Agent, type IncomingHttpHeaders, request } from 'node:http';
import { expect } from 'vitest';
import { expectDescribed } from './contract.js';

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  body: any;
  text: string;
}

type Headers = Record<string, string>;

const agent = new Agent({ keepAlive: true });

/** On node:http, because fetch will not send a Host header, or a GET with a content type. */
export class Client {
  constructor(
    readonly url: string,
    readonly headers: Headers = {},
    /** False for the dialect's own port, where the same paths mean something else. */
    private readonly described = true,
  ) {}

  with(headers: Headers) {
    return new Client(this.url, { ...this.headers, ...headers }, this.described);
  }

  as = (token: string) => this.with({ authorization: `Bearer ${token}` });
  status = async (path: string) => (await this.get(path)).status;

  get = (path: string) => this.send('GET', path);
  post = (path: string, body?: unknown) => this.send('POST', path, body);
  put = (path: string, body?: unknown) => this.send('PUT', path, body);
  patch = (path: string, body?: unknown) => this.send('PATCH', path, body);
  delete = (path: string) => this.send('DELETE', path);

  /** A string or Buffer is sent as it is, and anything else as JSON. */
  async send(method: string, path: string, body?: unknown): Promise<Answer> {
    const raw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    const bytes = raw ? body : JSON.stringify(body);
    // Node sends no length of its own with a DELETE.
    const about = bytes !== undefined && {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(bytes),
    };
    const headers = { ...about, ...this.headers };
    const { hostname, port } = new URL(this.url);
    const target = { agent, hostname, port, method, headers, path: path.replace(this.url, '') };
    const answer = await new Promise<Answer>((resolve, reject) => {
      request(target, (response) => {
        response.toArray().then((chunks) => {
          const text = Buffer.concat(chunks).toString();
          const isJson = text !== '' && /json/.test(response.headers['content-type'] ?? '');
          resolve({
            status: response.statusCode!,
            headers: response.headers,
            text,
            body: isJson ? JSON.parse(text) : undefined,
          });
        }, reject);
      })
        .on('error', reject)
        .end(bytes);
    });
    if (this.described) expectDescribed(method, target.path, answer);
    return answer;
  }

  /** The body of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown) {
    const answer = await this.send(method, path, body);
    expect(answer.status, `${method} ${path}: ${answer.text}`).toBeLessThan(300);
    return answer.body;
  }

  read = (path: string) => this.ok('GET', path);
  add = (title: string, fields = {}) => this.ok('POST', '/todos', { title, ...fields });
  change = (todo: { id: number }, fields: object) => this.ok('PATCH', `/todos/${todo.id}`, fields);
  titles = async (query = ''): Promise<string[]> =>
    (await this.read(`/todos?${query}`)).map((todo: any) => todo.title);

  /** Every item, by following Link headers. `between` runs after each page. */
  async walk(path: string, between?: () => Promise<unknown>) {
    const items: any[] = [];
    for (let next: string | undefined = path; next;) {
      const page: Answer = await this.get(next);
      expect(page.status, page.text).toBe(200);
      items.push(...page.body);
      next = /<(.+)>; rel="next"/.exec(String(page.headers.link))?.[1];
      await between?.();
    }
    return items;
  }
}

/** A refusal in brief: its status, its code, and the fields it names. */
export function refusal({ status, headers, body }: Answer) {
  expect(headers['content-type']).toMatch(/^application\/problem\+json/);
  expect(body).toMatchObject({
    status,
    title: expect.any(String),
    detail: expect.any(String),
    requestId: expect.any(String),
  });
  return [status, body.code, ...(body.errors ?? []).map((error: any) => error.field)];
}

export const anInstant = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/);
