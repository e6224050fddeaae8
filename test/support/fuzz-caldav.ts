// Runs in a worker thread. It feeds damaged input to CalDAV's parsers, and posts each input that they mishandle.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { parentPort } from 'node:worker_threads';
import { Problem } from '../../src/common/http/problem.js';
import { formatTarget, parseTarget } from '../../src/protocols/caldav/http/paths.js';
import { parseCalendar, parseRequestBody } from '../../src/protocols/caldav/vtodo/components.js';
import { assertOneTodo, parseObject } from '../../src/protocols/caldav/vtodo/parsed-object.js';
import { updateStoredText } from '../../src/protocols/caldav/vtodo/rendering.js';
import { innerXml, parseXml } from '../../src/protocols/caldav/xml/elements.js';
import { xmlDocument } from '../../src/protocols/caldav/xml/markup.js';
import { seeded } from './random.js';

const RUNS = 500;
const { below, pick } = seeded(1);

const CALENDAR = `BEGIN:VCALENDAR
BEGIN:VTIMEZONE
TZID:Mine
BEGIN:STANDARD
DTSTART:19701025T030000
TZOFFSETFROM:+0200
TZOFFSETTO:+0100
RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU
RDATE:19690101T000000
END:STANDARD
END:VTIMEZONE
BEGIN:VTODO
UID:u
DESCRIPTION;ALTREP="cid:a":One\\ntwo
CATEGORIES:a,b
DTSTART;TZID=Mine:20270301T090000
DURATION:PT1H
RRULE:FREQ=WEEKLY;UNTIL=20280101
EXDATE;TZID=Mine:20270308T090000
BEGIN:VALARM
TRIGGER;VALUE=DATE-TIME:20270301T090000Z
END:VALARM
END:VTODO
BEGIN:VTODO
UID:u
RECURRENCE-ID;TZID=Mine:20270315T090000
STATUS:COMPLETED
END:VTODO
END:VCALENDAR
`.replaceAll('\n', '\r\n');
const CALENDAR_PIECES = [
  ...['\r', '\n', '\r\n ', '\r\n\r\n  ', '\t', '"', ';', ':', ',', '=', '\\', '^n', 'Z', '-', '😀', ';A='],
  ...[
    '\r\n\r\n  ;FREQ=SECONDLY',
    '\rEND:VTODO\rBEGIN:VEVENT',
    ';BYMONTHDAY=31',
    ';BYSETPOS=-366',
    ';VALUE=RECUR',
  ],
  ...['\r\nDUE:99991231T235959', '\r\nDUE;TZID=Mine:00010101T000000', '\r\nDURATION:P9999999D', '0', '9999'],
];
const XML =
  '<?xml version="1.0"?><d:propfind xmlns:d="DAV:"><d:prop><e xmlns="urn:e" a="1">t&amp;<![CDATA[<]]></e><d:getetag/></d:prop></d:propfind>';
const XML_PIECES = [
  ...['<', '>', '"', ':', '}', ' ', '&#0;', '&#xD800;', '&#13;', '&x;', '<a>', '</a>', '<a/>', '<!--', ']]>'],
  ...['<constructor:a/>', '<__proto__:a/>', ' __proto__="a"', ' xmlns=""', ' xmlns:d="x"', '<!DOCTYPE a>'],
];
const PATH = '/dav/calendars/7/list-3/a%20b.ics';
const PATH_PIECES = ['/', '%', '%2F', '%2e', '..', '%00', '%C3', '?', '#', '\ud800', '😀', 'http://'];

/** Inserts, repeats and cuts pieces, often at the end of a line. */
function damage(sample: string, pieces: string[]): string {
  let text = sample;
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const anywhere = below(text.length);
    const at = Math.max(anywhere, below(2) * text.indexOf('\r', anywhere));
    const piece = pick(pieces).repeat(pick([0, 1, 1, 1, 1, 2, 20, 2000]));
    text = text.slice(0, at) + piece + text.slice(at + pick([0, 0, 0, 1, 4]));
  }
  return text;
}

function failOnOwnOutput(cause: unknown): never {
  throw new Error(`What we wrote cannot be read: ${String(cause)}`);
}

async function checkCalendar(input: string): Promise<void> {
  const calendar = await parseRequestBody(Buffer.from(input));
  assertOneTodo(calendar);
  const { uid, parentUid, fields } = await parseObject(calendar, 'Europe/Berlin');
  const text = calendar.toString();
  assert.doesNotMatch(text, /\r(?!\n)|\n\r?\n[ \t]/, 'Another parser would see other lines');

  const baseline = { ...fields, uid, parentUid, completedAt: null, timeZone: 'UTC', occurrence: 1, order: 0 };
  const edited = { ...baseline, title: 'New', due: '2027-04-05T08:00:00.000Z', occurrence: 2 };
  const todo = { version: 2, createdAt: edited.due, updatedAt: edited.due };
  const served = await updateStoredText(todo, edited, { text, baseline, version: 1, inherited: false });
  assert.equal(
    (await parseObject(await parseCalendar(served).catch(failOnOwnOutput), 'UTC')).fields.title,
    'New',
  );
}

async function checkXml(input: string): Promise<void> {
  const root = await parseXml(Buffer.from(input));
  const written = root ? innerXml(root) : '';
  const again = await parseXml(Buffer.from(xmlDocument('d:prop', written))).catch(failOnOwnOutput);
  assert.equal(again && innerXml(again), written);
}

function checkPath(input: string): void {
  const target = parseTarget(input, 7);
  if (!target || !('calendar' in target)) return;
  const segments = input.replace(/^http:\/\/[^/]*|\?.*/gs, '').split('/');
  assert.equal(segments.filter(Boolean).length, target.kind === 'object' ? 5 : 4);
  assert.deepEqual(parseTarget(formatTarget(target, 7), 7), target);
}

const results = [];
for (const [check, sample, pieces] of [
  [checkCalendar, CALENDAR, CALENDAR_PIECES],
  [checkXml, XML, XML_PIECES],
  [checkPath, PATH, PATH_PIECES],
] as const) {
  const result = { accepted: 0, mishandled: [] as string[] };
  for (let run = 0; run < RUNS; run++) {
    const input = damage(sample, pieces);
    try {
      await check(input);
      result.accepted++;
    } catch (error) {
      if (!(error instanceof Problem)) result.mishandled.push(`${String(error)} for ${input}`.slice(0, 900));
    }
  }
  results.push({ ...result, mishandled: result.mishandled.slice(0, 3) });
}
parentPort?.postMessage(results);
