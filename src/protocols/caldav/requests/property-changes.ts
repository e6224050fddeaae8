// The bodies of PROPPATCH, MKCALENDAR and MKCOL, and the answer to the first.
import { type PropertyChange, PropertyUpdateError } from '../calendars/calendars.service.js';
import { DavPreconditionError } from '../http/dav-errors.js';
import { findChild, findChildren, type Element, innerXml, readText } from '../xml/elements.js';
import { escapeXml, href, tag } from '../xml/markup.js';
import { assertPropertyLimit, propstat } from './multistatus.js';
import { PROTECTED_PROPERTIES } from './properties.js';

export function parsePropertyChanges(request: Element | undefined): PropertyChange[] {
  const instructions = findChildren(request).filter(({ name }) => name === 'd:set' || name === 'd:remove');
  const changes = instructions.flatMap((instruction) =>
    findChildren(findChild(instruction, 'd:prop')).map((property) => ({
      name: property.name,
      value: instruction.name === 'd:set' ? { text: readText(property), xml: innerXml(property) } : undefined,
    })),
  );
  assertPropertyLimit(changes);
  return changes;
}

export function assertUnprotected(changes: PropertyChange[]): void {
  const change = changes.find(({ name }) => PROTECTED_PROPERTIES.includes(name));
  if (change) throw new PropertyUpdateError(change.name, 403, 'The server works this property out.');
}

/** The properties of a new calendar. Any other kind of collection is refused. */
export function parseNewCalendar(request: Element | undefined, method: string): PropertyChange[] {
  const properties = findChildren(request, 'd:set').flatMap((set) => findChildren(findChild(set, 'd:prop')));
  const inside = (name: string): Element[] =>
    findChildren(properties.find((property) => property.name === name));
  if (method === 'MKCOL' && !inside('d:resourcetype').some(({ name }) => name === 'c:calendar'))
    throw new DavPreconditionError('d:valid-resourcetype', 'Only a calendar can be made here.');
  const components = inside('c:supported-calendar-component-set').map(({ attributes }) =>
    attributes.name?.toUpperCase(),
  );
  if (components.length > 0 && !components.includes('VTODO'))
    throw new DavPreconditionError(
      'c:supported-calendar-component',
      'A calendar here holds todos, and nothing else.',
    );
  return parsePropertyChanges(request).filter(({ name }) => !PROTECTED_PROPERTIES.includes(name));
}

/** All or nothing: where one was refused, the others fail with it. */
export function proppatchResponse(
  path: string,
  changes: PropertyChange[],
  error?: PropertyUpdateError,
): string {
  const names = [...new Set(changes.map(({ name }) => name))];
  const others = names.filter((name) => name !== error?.property).map((name) => tag(name));
  if (!error) return tag('d:response', href(path) + propstat(200, others));
  const condition = error.status === 403 ? tag('d:error', tag('d:cannot-modify-protected-property')) : '';
  const cause = propstat(
    error.status,
    [tag(error.property)],
    condition + tag('d:responsedescription', escapeXml(error.message)),
  );
  return tag('d:response', href(path) + cause + (others.length > 0 ? propstat(424, others) : ''));
}

/** For a resource that keeps no properties. A client goes on after this, but stops at a 403 for the whole request. */
export function proppatchRefusal(path: string, changes: PropertyChange[]): string {
  const names = [...new Set(changes.map(({ name }) => tag(name)))];
  const cause = tag('d:responsedescription', 'Only calendars and their home keep properties.');
  return tag('d:response', href(path) + propstat(403, names, cause));
}
