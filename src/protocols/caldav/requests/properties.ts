import type { Caller } from '../../../auth/callers/authenticator.js';
import { may } from '../../../lists/access/permissions.js';
import type { List } from '../../../lists/list.entity.js';
import type { Calendar } from '../calendars/calendars.service.js';
import { toHexColor } from '../calendars/colors.js';
import { collectionHref } from '../http/paths.js';
import type { CalendarObject } from '../objects/object-reader.js';
import { MAX_OBJECT_BYTES } from '../vtodo/components.js';
import { escapeXml, href, tag } from '../xml/markup.js';
import type { Properties } from './multistatus.js';

export const CALENDAR_CONTENT_TYPE = 'text/calendar; charset=utf-8; component=VTODO';
export const REPORTS = ['c:calendar-multiget', 'c:calendar-query', 'd:sync-collection'];

/** The properties that the server computes, and no client may set. */
export const PROTECTED_PROPERTIES = [
  'd:resourcetype',
  'd:current-user-principal',
  'd:principal-URL',
  'd:current-user-privilege-set',
  'd:owner',
  'd:supported-report-set',
  'd:sync-token',
  'd:getetag',
  'd:getcontenttype',
  'd:getcontentlength',
  'cs:getctag',
  'c:calendar-home-set',
  'c:calendar-data',
  'c:supported-calendar-component-set',
  'c:supported-calendar-data',
  'c:max-resource-size',
];

const COLLECTION = tag('d:collection');
const READ = privileges('read');
const WRITE = privileges('read', 'write', 'write-properties', 'write-content', 'bind', 'unbind');

export function mayWrite({ credential }: Caller, list?: List): boolean {
  return !credential.readOnly && (!list || may(list.role, 'edit'));
}

export function rootProperties({ actor }: Caller): Properties {
  return {
    'd:resourcetype': COLLECTION,
    'd:current-user-principal': href(collectionHref('principals', actor.id)),
    'd:principal-URL': href(collectionHref('principals', actor.id)),
    'c:calendar-home-set': href(collectionHref('calendars', actor.id)),
    'd:current-user-privilege-set': READ,
  };
}

export function principalProperties(caller: Caller): Properties {
  const { name, email } = caller.actor;
  return {
    ...rootProperties(caller),
    'd:resourcetype': COLLECTION + tag('d:principal'),
    'd:displayname': escapeXml(name),
    'c:calendar-user-address-set': email ? href(`mailto:${email}`) : '',
  };
}

export function homeProperties(caller: Caller, storedProperties: Properties): Properties {
  return {
    'd:displayname': 'Tickbox',
    ...storedProperties,
    ...rootProperties(caller),
    'd:owner': href(collectionHref('principals', caller.actor.id)),
    'd:current-user-privilege-set': mayWrite(caller) ? WRITE : READ,
  };
}

export function calendarProperties(
  caller: Caller,
  { list, storedProperties }: Calendar,
  token: string,
): Properties {
  const fromList = { 'd:displayname': escapeXml(list.name), 'a:calendar-color': toHexColor(list.color) };
  return {
    ...(may(list.role, 'manage')
      ? { ...storedProperties, ...fromList }
      : { ...fromList, ...storedProperties }),
    'd:resourcetype': COLLECTION + tag('c:calendar'),
    'd:current-user-principal': href(collectionHref('principals', caller.actor.id)),
    'd:owner': href(collectionHref('principals', list.ownerId)),
    'd:current-user-privilege-set': mayWrite(caller, list) ? WRITE : READ,
    'd:supported-report-set': REPORTS.map((name) =>
      tag('d:supported-report', tag('d:report', tag(name))),
    ).join(''),
    'c:supported-calendar-component-set': tag('c:comp', '', ' name="VTODO"'),
    'c:supported-calendar-data': tag('c:calendar-data', '', ' content-type="text/calendar" version="2.0"'),
    'c:max-resource-size': String(MAX_OBJECT_BYTES),
    'd:sync-token': token,
    'cs:getctag': token,
  };
}

export function objectProperties(caller: Caller, { list }: Calendar, object: CalendarObject): Properties {
  const text = object.content?.text;
  return {
    'd:resourcetype': '',
    'd:getetag': `"${object.etag}"`,
    'd:getcontenttype': CALENDAR_CONTENT_TYPE,
    'd:getcontentlength': text && String(Buffer.byteLength(text)),
    'd:current-user-privilege-set': mayWrite(caller, list) ? WRITE : READ,
    'c:calendar-data': text && escapeXml(text),
  };
}

function privileges(...names: string[]): string {
  return names.map((name) => tag('d:privilege', tag(`d:${name}`))).join('');
}
