import { expect } from 'vitest';
import {
  findChild,
  findChildren,
  type Element,
  innerXml,
  parseXml,
  readText,
} from '../../src/protocols/caldav/xml/elements.js';
import { start } from './app.js';
import type { Answer, Client } from './client.js';

export const NS =
  'xmlns:d="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav" xmlns:cs="http://calendarserver.org/ns/" xmlns:a="http://apple.com/ns/ical/"';

export const basic = (name: string, password: string) => ({
  authorization: `Basic ${btoa(`${name}:${password}`)}`,
});

const propOf = (names: string[]) => `<d:prop>${names.map((name) => `<${name}/>`).join('')}</d:prop>`;
const statusIn = (element: Element) => Number(readText(findChild(element, 'd:status')).split(' ')[1]);

/** A multistatus by href: each one's status or else its properties, where one that failed gives its status. */
export async function multi(answering: Answer | Promise<Answer>) {
  const answer = await answering;
  expect(answer.status, answer.text).toBe(207);
  const root = await parseXml(Buffer.from(answer.text));
  const found: Record<string, any> = {};
  for (const response of findChildren(root, 'd:response')) {
    const properties = findChildren(response, 'd:propstat').flatMap((propstat) =>
      findChildren(findChild(propstat, 'd:prop')).map((property) => {
        const value = findChildren(property).length > 0 ? innerXml(property) : readText(property);
        return [property.name, statusIn(propstat) === 200 ? value : statusIn(propstat)];
      }),
    );
    const path = readText(findChild(response, 'd:href'));
    expect(found).not.toHaveProperty([path]);
    found[path] = statusIn(response) || Object.fromEntries(properties);
  }
  return { found, token: readText(findChild(root, 'd:sync-token')) };
}

/** A refusal in brief: its status, and the precondition that it names. */
export async function unmet(answering: Promise<Answer>) {
  const { status, text } = await answering;
  const root = await parseXml(Buffer.from(text));
  expect(root?.name, text).toBe('d:error');
  return [status, ...findChildren(root).flatMap(({ name }) => (name === 't:message' ? [] : name))].join(' ');
}

/** Someone's CalDAV client, with a new key. */
export async function davOf(person: Client & { id: number; email: string }, scope = 'write') {
  const { key } = await person.ok('POST', '/api-keys', { name: 'Phone', scope });
  const client = person.with({ ...basic(person.email, key), 'content-type': 'application/xml' });
  const send = (method: string, path: string, body?: string | Buffer, headers = {}) =>
    client.with(headers).send(method, path, body);
  const home = `/dav/calendars/${person.id}/`;
  const put = (path: string, text: string | Buffer, headers = {}) =>
    send('PUT', path, text, { 'content-type': 'text/calendar; charset=utf-8', ...headers });
  const syncRequest = (path: string, token = '', more = '') =>
    send(
      'REPORT',
      path,
      `<d:sync-collection ${NS}><d:sync-token>${token}</d:sync-token><d:sync-level>1</d:sync-level>${more}${propOf(['d:getetag'])}</d:sync-collection>`,
    );
  const queryRequest = (path: string, filter = '') =>
    send(
      'REPORT',
      path,
      `<c:calendar-query ${NS}>${propOf(['d:getetag', 'c:calendar-data'])}<c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="VTODO">${filter}</c:comp-filter></c:comp-filter></c:filter></c:calendar-query>`,
    );
  return {
    key: key as string,
    home,
    send,
    put,
    syncRequest,
    queryRequest,
    of: (list: { id: number }) => `${home}list-${list.id}/`,
    /** A PUT that must succeed. Gives the ETag. */
    async save(path: string, text: string, headers = {}) {
      const answer = await put(path, text, headers);
      expect([201, 204], answer.text).toContain(answer.status);
      return answer.headers.etag;
    },
    async text(path: string) {
      const answer = await send('GET', path);
      expect(answer.status, answer.text).toBe(200);
      return answer.text;
    },
    find: async (path: string, depth: number, ...names: string[]) =>
      (await multi(send('PROPFIND', path, `<d:propfind ${NS}>${propOf(names)}</d:propfind>`, { depth })))
        .found,
    patch: (path: string, properties: string) =>
      send(
        'PROPPATCH',
        path,
        `<d:propertyupdate ${NS}><d:set><d:prop>${properties}</d:prop></d:set></d:propertyupdate>`,
      ),
    sync: (path: string, token?: string, more?: string) => multi(syncRequest(path, token, more)),
    /** Each matching todo's text, by its href. */
    async texts(path: string, filter?: string): Promise<Record<string, string>> {
      const { found } = await multi(queryRequest(path, filter));
      return Object.fromEntries(
        Object.entries(found).map(([href, properties]) => [href, properties['c:calendar-data']]),
      );
    },
  };
}

export type Dav = Awaited<ReturnType<typeof davOf>>;

/** Ann in Berlin, her client, and a way to make a list that gives its calendar too. */
export async function annWithDav(options = {}) {
  const started = await start(options);
  const ann = await started.signUp('ann', 'user', 'Europe/Berlin');
  const dav = await davOf(ann);
  async function newList(name = 'List') {
    const list = await ann.ok('POST', '/lists', { name });
    const todos = (): Promise<any[]> => ann.read(`/todos?listId=${list.id}&sort=createdAt`);
    return { list, listId: list.id as number, at: dav.of(list), todos };
  }
  return { ...started, ann, dav, newList };
}
