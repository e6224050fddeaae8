import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';

export const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** A body as bytes. Make a large one before its request is timed, or the benchmark itself holds up the bystander. */
export function bytesOf(body) {
  if (body === undefined || Buffer.isBuffer(body)) return body;
  return Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
}

/** Signs up a user. Not with fetch, which copies a large body while the bystander's clock runs. */
export async function userOf(server, name) {
  const email = `${name}@example.com`;
  const authorization = await server.signUp(email);
  const respond = (method, path, body, more) =>
    new Promise((resolve, reject) => {
      const bytes = bytesOf(body);
      const length = bytes?.length ?? 0;
      const headers = {
        authorization,
        'content-type': 'application/json',
        'content-length': length,
        ...more,
      };
      request(server.url + path, { method, headers }, resolve)
        .on('error', reject)
        .end(bytes);
    });

  /** Reads the answer to its end, and keeps only the status. */
  const send = async (...call) => {
    try {
      const response = await respond(...call);
      await finished(response.resume());
      return { status: response.statusCode };
    } catch (error) {
      return { status: error.code };
    }
  };
  /** For preparing data: gives the answer's JSON, and throws at a refusal. */
  const must = async (method, path, body) => {
    const response = await respond(method, path, body);
    const answer = await json(response).catch(() => undefined);
    if (response.statusCode >= 400) throw new Error(`${method} ${path}: ${answer?.detail}`);
    return answer;
  };
  return {
    email,
    send,
    must,
    /** The request, ready to be timed. */
    ready(method, path, body, headers) {
      const bytes = bytesOf(body);
      return () => send(method, path, bytes, headers);
    },
    /** Imports todos into a new list, and gives its id. */
    async store(todos) {
      const { id } = await must('POST', '/lists', { name: 'Stored' });
      await must('POST', `/import?listId=${id}`, todos);
      return id;
    },
  };
}
