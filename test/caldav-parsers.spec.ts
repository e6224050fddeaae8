import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';
import { parseTarget } from '../src/protocols/caldav/http/paths.js';
import { parseRequestBody } from '../src/protocols/caldav/vtodo/components.js';
import { parseObject } from '../src/protocols/caldav/vtodo/parsed-object.js';
import { parseXml } from '../src/protocols/caldav/xml/elements.js';
import { ics, parseIcs, todoLines, vtodo } from './support/ical.js';
import { scratch } from './support/scratch.js';

describe("CalDAV's parsers", () => {
  it('read damaged input or refuse it by name, within a cap on memory', async () => {
    const folder = scratch();
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
    const outfile = join(folder, 'fuzz.mjs');
    const entryPoints = ['test/support/fuzz-caldav.ts'];
    await build({
      entryPoints,
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      platform: 'node',
    });
    // In a thread, so that a parser that spins ends with the test's own time limit.
    const worker = new Worker(outfile, { resourceLimits: { maxOldGenerationSizeMb: 192 } });
    onTestFinished(async () => {
      await worker.terminate();
    });

    const [results] = await once(worker, 'message');

    expect(results).toEqual(Array(3).fill({ accepted: expect.any(Number), mishandled: [] }));
    for (const { accepted } of results) expect(accepted).toBeGreaterThan(50);
  });

  it("read a time in the user's zone if its own zone hides a second rule behind an empty line", async () => {
    const zone = ['BEGIN:STANDARD', 'DTSTART:19700101T000000', 'TZOFFSETFROM:+0300', 'TZOFFSETTO:+0300'];
    const text = ics(
      ...['BEGIN:VTIMEZONE', 'TZID:Mine', ...zone, 'RRULE:FREQ=YEARLY', '', '  ;FREQ=SECONDLY'],
      ...['END:STANDARD', 'END:VTIMEZONE', ...todoLines('u', 'DUE;TZID=Mine:20270301T120000')],
    );

    for (const { fields } of [
      await parseIcs(text),
      await parseObject(await parseRequestBody(Buffer.from(text)), 'UTC'),
    ])
      expect(fields.due).toBe('2027-03-01T12:00:00.000Z');
  });

  it('store no line break that only another parser would see', async () => {
    const text = vtodo('u', 'SUMMARY:a\rEND:VTODO\r', 'LOCATION:b', '', ' c', '');

    expect(String(await parseRequestBody(Buffer.from(text)))).toBe(
      vtodo('u', 'SUMMARY:aEND:VTODO', 'LOCATION:b', ' c', ''),
    );
  });

  it.each([
    ['DESCRIPTION;A:;b=;b=:c', ''],
    ['DESCRIPTION;A=a";b=;b=;b":c', ''],
    ['DESCRIPTION;A="a;b:c";B=d:e', 'e'],
  ])('hand %s to ical.js only if it would count the same parameters', async (line, notes) => {
    expect((await parseIcs(vtodo('u', line))).fields.notes).toBe(notes);
  });

  it('do not take a todo for its calendar, however many slashes stand between them', () => {
    expect(parseTarget(`/dav/calendars/7/list-3${'/'.repeat(20)}a.ics`, 7)).toEqual({
      kind: 'object',
      calendar: 'list-3',
      name: 'a.ics',
    });
  });

  it.each([`<${'a'.repeat(9000)}/>`, '<constructor:a/>', '<a>&#xD800;</a>', '<a>\0</a>'])(
    'refuse XML that an answer or the database could not hold (%#)',
    async (xml) => {
      await expect(parseXml(Buffer.from(xml))).rejects.toMatchObject({ status: 400 });
    },
  );
});
