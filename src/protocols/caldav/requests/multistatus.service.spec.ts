import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../../test/support/create-unit.js';
import { NS } from '../../../../test/support/dav.js';
import { aCalendar, anEntry } from '../../../../test/support/ical.js';
import { yielding } from '../../../../test/support/mocks.js';
import { ann } from '../../../../test/support/samples.js';
import { CalendarSyncService } from '../calendars/calendar-sync.service.js';
import { ObjectReader } from '../objects/object-reader.js';
import { parseXml } from '../xml/elements.js';
import { href } from '../xml/markup.js';
import { MultistatusService } from './multistatus.service.js';

const caller = { actor: ann, credential: { kind: 'key' as const } };
const calendar = aCalendar();

async function report(root: string, inside: string) {
  const { service, mock } = await createUnit(MultistatusService);
  mock(CalendarSyncService).listEntries.mockReturnValue(yielding([anEntry()]));
  mock(CalendarSyncService).findByNames.mockImplementation((_actor, _listId, names) =>
    Promise.resolve(names.includes('u1.ics') ? [anEntry()] : []),
  );
  mock(ObjectReader).describe.mockImplementation((_actor, entries) =>
    Promise.resolve(entries.map((entry) => ({ ...entry, etag: '1-1' }))),
  );
  const request = await parseXml(
    Buffer.from(`<${root} ${NS}><d:prop><d:getetag/></d:prop>${inside}</${root}>`),
  );
  const answers = [];
  for await (const response of await service.report(caller, calendar, request!))
    answers.push(/<d:href>(.*?)<.*HTTP\/1.1 (\d+)/.exec(response)!.slice(1).join(' '));
  return answers;
}

// `ObjectReader.readAll` is not stubbed, so none of these reads a todo's text.
describe('MultistatusService', () => {
  it('lists the ETags of all todos', async () => {
    const filter =
      '<c:filter><c:comp-filter name="VCALENDAR"><c:comp-filter name="VTODO"/></c:comp-filter></c:filter>';

    expect(await report('c:calendar-query', filter)).toEqual([`${calendar.href}u1.ics 200`]);
  });

  it('answers a multiget under the hrefs that it gave, for this calendar alone', async () => {
    const hrefs = [
      '/dav/calendars/7/other/u1.ics',
      '/dav/calendars/8/list-3/u1.ics',
      `http://host${calendar.href}%751.ics`,
    ];

    expect(await report('c:calendar-multiget', hrefs.map(href).join(''))).toEqual(
      hrefs.map((path, index) => `${path} ${index < 2 ? 404 : 200}`),
    );
  });

  it('refuses any other report', async () => {
    await expect(report('c:free-busy-query', '')).rejects.toMatchObject({ condition: 'd:supported-report' });
  });
});
