import { STATUS_CODES } from 'node:http';
import { badRequestError } from '../http/dav-errors.js';
import { findChild, findChildren, type Element } from '../xml/elements.js';
import { href, openDocument, tag } from '../xml/markup.js';

const MAX_PROPERTIES = 200;
/** `allprop` leaves these out. */
const NOT_IN_ALLPROP = [
  'c:calendar-data',
  'd:sync-token',
  'd:current-user-privilege-set',
  'd:supported-report-set',
];

/** The XML inside each of a resource's properties, by name. */
export type Properties = Record<string, string | undefined>;

/** The properties that a request asks for. */
export class RequestedProperties {
  private readonly names?: string[];
  private readonly onlyNames: boolean;

  /** With no request, or no `prop` in it, all properties are asked for. */
  constructor(request: Element | undefined) {
    const prop = findChild(request, 'd:prop');
    this.names = prop && [...new Set(findChildren(prop).map(({ name }) => name))];
    this.onlyNames = findChild(request, 'd:propname') !== undefined;
    assertPropertyLimit(this.names ?? []);
  }

  /** Whether any of these needs the todo's text. */
  get needsText(): boolean {
    return this.names?.some((name) => name === 'c:calendar-data' || name === 'd:getcontentlength') ?? false;
  }

  /** DAVx5 stops at a multiget's answer that has no ETag. */
  include(name: string): this {
    if (this.names && !this.names.includes(name)) this.names.push(name);
    return this;
  }

  response(path: string, properties: Properties): string {
    const exists = (name: string): boolean => properties[name] !== undefined;
    const all = (): string[] =>
      Object.keys(properties).filter(
        (name) => exists(name) && (this.onlyNames || !NOT_IN_ALLPROP.includes(name)),
      );
    const names = this.names ?? all();
    const found = names.filter(exists).map((name) => tag(name, this.onlyNames ? '' : properties[name]));
    const missing = names.filter((name) => !exists(name)).map((name) => tag(name));
    const propstats = [
      found.length > 0 || missing.length === 0 ? propstat(200, found) : '',
      missing.length > 0 ? propstat(404, missing) : '',
    ];
    return tag('d:response', href(path) + propstats.join(''));
  }
}

export function assertPropertyLimit({ length }: unknown[]): void {
  if (length > MAX_PROPERTIES)
    throw badRequestError(`A request may name at most ${MAX_PROPERTIES} properties.`);
}

export function propstat(status: number, properties: string[], more = ''): string {
  return tag('d:propstat', tag('d:prop', properties.join('')) + statusElement(status) + more);
}

/** For a resource that has no properties to give. */
export function statusResponse(path: string, status: number, more = ''): string {
  return tag('d:response', href(path) + statusElement(status) + more);
}

export async function* multistatus(
  content: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string> {
  yield openDocument('d:multistatus');
  yield* content;
  yield '</d:multistatus>\n';
}

function statusElement(status: number): string {
  return tag('d:status', `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`);
}
