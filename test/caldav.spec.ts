import { describe, expect, it } from 'vitest';
import { PASSWORD } from './support/app.js';
import { anInstant } from './support/client.js';
import { annWithDav, basic, type Dav, davOf, multi, NS, unmet } from './support/dav.js';
import { changedLines, ics, linesOf, todoLines, valueOf, vtodo } from './support/ical.js';
import { share } from './support/sharing.js';

const BERLIN = [
  'BEGIN:VTIMEZONE',
  'TZID:Europe/Berlin',
  'BEGIN:STANDARD',
  'DTSTART:19961027T030000',
  'TZOFFSETFROM:+0200',
  'TZOFFSETTO:+0100',
  'RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU',
  'END:STANDARD',
  'END:VTIMEZONE',
];
const alarm = (at: string) => [
  'BEGIN:VALARM',
  'ACTION:DISPLAY',
  'DESCRIPTION:Reminder',
  `TRIGGER;VALUE=DATE-TIME:${at}`,
  'END:VALARM',
];
const WEEKLY = [
  'SUMMARY:Bins',
  'DTSTART;VALUE=DATE:20270301',
  'DUE;VALUE=DATE:20270301',
  'RRULE:FREQ=WEEKLY',
];
const brief = (todos: any[]) => todos.map(({ due, completed }) => `${due}${completed ? ' done' : ''}`).sort();

/** The dates of what a client would show as open, with a mark on those that it would repeat. */
async function openIn(dav: Dav, at: string) {
  const texts = Object.values(await dav.texts(at)).filter((text) => valueOf(text, 'STATUS') !== 'COMPLETED');
  return texts.map((text) => `${valueOf(text, 'DUE')}${valueOf(text, 'RRULE') ? ' repeats' : ''}`);
}

describe('CalDAV, by hand-built requests', () => {
  it("serves what Apple's Reminders is known to send", async () => {
    const { api, ann, dav } = await annWithDav();
    const apple = (method: string, path: string, root: string, inside: string, depth = 0) =>
      dav.send(
        method,
        path,
        `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns:A="DAV:" xmlns:B="urn:ietf:params:xml:ns:caldav" xmlns:C="http://calendarserver.org/ns/" xmlns:D="http://apple.com/ns/ical/">\n${inside}\n</${root}>`,
        { depth, 'content-type': 'text/xml', brief: 't', prefer: 'return=minimal' },
      );
    const find = async (path: string, names: string, depth = 0) =>
      (await multi(apple('PROPFIND', path, 'A:propfind', `<A:prop>${names}</A:prop>`, depth))).found;
    const principal = `/dav/principals/${ann.id}/`;

    for (const [method, path] of [
      ['PROPFIND', '/.well-known/caldav'],
      ['GET', '/.well-known/caldav'],
      ['PROPFIND', '/'],
    ] as const)
      expect(await api.send(method, path)).toMatchObject({ status: 301, headers: { location: '/dav/' } });
    expect(await api.send('PROPFIND', '/dav/')).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': expect.stringMatching(/^Basic /) },
    });
    expect((await apple('PROPFIND', '/principals/', 'A:propfind', '<A:prop/>')).status).toBe(404);
    expect(await find('/dav/', '<A:current-user-principal/><A:resourcetype/>')).toEqual({
      '/dav/': {
        'd:current-user-principal': `<d:href>${principal}</d:href>`,
        'd:resourcetype': '<d:collection/>',
      },
    });
    expect((await dav.send('OPTIONS', principal)).headers.dav).toBe('1, 3, calendar-access, extended-mkcol');
    expect(await find(principal, '<B:calendar-home-set/><C:dropbox-home-URL/>')).toEqual({
      [principal]: { 'c:calendar-home-set': `<d:href>${dav.home}</d:href>`, 'cs:dropbox-home-URL': 404 },
    });
    expect(await unmet(apple('REPORT', principal, 'A:principal-search-property-set', ''))).toBe(
      '403 d:supported-report',
    );

    const at = `${dav.home}6F0A2C1E-AAAA-4BBB-8CCC-0123456789AB/`;
    const make = (component: string) =>
      apple(
        'MKCALENDAR',
        at,
        'B:mkcalendar',
        `<A:set><A:prop><A:displayname>Shop &amp; go</A:displayname><D:calendar-color symbolic-color="green">#63DA38FF</D:calendar-color><D:calendar-order>3</D:calendar-order><B:supported-calendar-component-set><B:comp name="${component}"/></B:supported-calendar-component-set></A:prop></A:set>`,
      );
    expect(await unmet(make('VEVENT'))).toBe('403 c:supported-calendar-component');
    expect((await make('VTODO')).status).toBe(201);
    expect(await unmet(make('VTODO'))).toBe('405 d:resource-must-be-null');
    expect(
      (await multi(dav.patch(dav.home, '<c:default-alarm-vtodo-date>x</c:default-alarm-vtodo-date>'))).found,
    ).toEqual({
      [dav.home]: { 'c:default-alarm-vtodo-date': '' },
    });
    const [inbox, list] = await ann.read('/lists');
    const listing = () =>
      find(
        dav.home,
        '<A:resourcetype/><A:displayname/><D:calendar-color/><D:calendar-order/><C:getctag/><A:sync-token/><B:default-alarm-vtodo-date/>',
        1,
      );
    const before = await listing();
    expect(before).toMatchObject({
      [dav.home]: { 'd:resourcetype': '<d:collection/>', 'c:default-alarm-vtodo-date': 'x' },
      [dav.of(inbox)]: {
        'd:resourcetype': '<d:collection/><c:calendar/>',
        'd:displayname': 'Inbox',
        'a:calendar-color': 404,
      },
      [at]: { 'd:displayname': 'Shop & go', 'a:calendar-color': '#63DA38FF', 'a:calendar-order': '3' },
    });

    const reminder = (day: string, ...more: string[]) =>
      ics(
        ...BERLIN,
        ...todoLines(
          'A1',
          'SUMMARY:Rent',
          `DTSTART;TZID=Europe/Berlin:${day}T090000`,
          `DUE;TZID=Europe/Berlin:${day}T090000`,
          'RRULE:FREQ=MONTHLY',
          'STATUS:NEEDS-ACTION',
          'X-APPLE-SORT-ORDER:788000000',
          ...more,
          ...alarm(`${day}T080000Z`),
        ),
      );
    const etag = await dav.save(`${at}A1.ics`, reminder('20270131'), { 'if-none-match': '*' });
    expect((await listing())[at]['cs:getctag']).not.toBe(before[at]['cs:getctag']);
    const multiget = `<A:prop><A:getetag/><B:calendar-data/></A:prop><A:href>\n  ${at}A1.ics\n</A:href><A:href>${at}gone.ics</A:href>`;
    expect((await multi(apple('REPORT', at, 'B:calendar-multiget', multiget))).found).toEqual({
      [`${at}A1.ics`]: { 'd:getetag': etag, 'c:calendar-data': reminder('20270131') },
      [`${at}gone.ics`]: 404,
    });

    // A tick: a completed copy, and the original moved on. The series still knows that it began on a 31st.
    await dav.save(
      `${at}A2.ics`,
      vtodo('A2', 'SUMMARY:Rent', 'DUE:20270131T080000Z', 'STATUS:COMPLETED', 'COMPLETED:20260131T100000Z'),
    );
    const ticked = await dav.save(`${at}A1.ics`, reminder('20270228'), { 'if-match': etag });
    const [rent, copy] = await ann.read(`/todos?listId=${list.id}&sort=createdAt`);
    expect([rent, copy]).toMatchObject([
      { due: '2027-02-28T08:00:00.000Z', start: null, order: 788_000_000, occurrence: 2, completed: false },
      { completedAt: '2026-01-31T10:00:00.000Z', nextId: null },
    ]);

    const { token } = await dav.sync(at);
    const destination = `https://behind.a.proxy.example${dav.of(inbox)}a%40b.ics`;
    expect((await dav.send('MOVE', `${at}A1.ics`, undefined, { destination, overwrite: 'F' })).status).toBe(
      201,
    );
    expect((await dav.sync(at, token)).found).toMatchObject({ [`${at}A1.ics`]: 404 });
    await dav.save(`${dav.of(inbox)}a@b.ics`, reminder('20270228', 'LOCATION:Bank'), { 'if-match': ticked });
    await ann.change(rent, { completed: true });
    expect(await openIn(dav, dav.of(inbox))).toEqual(['20270331T090000 repeats']);
  });

  it('serves what DAVx5 and Tasks.org are known to send', async () => {
    const { ann, dav } = await annWithDav();
    const xmlns = 'xmlns="DAV:" xmlns:CAL="urn:ietf:params:xml:ns:caldav"';
    const at = `${dav.home}4711/`;
    const mkcol = (type: string) =>
      dav.send(
        'MKCOL',
        at,
        `<?xml version='1.0' encoding='UTF-8' ?><mkcol ${xmlns}><set><prop><resourcetype><collection />${type}</resourcetype><displayname>Work</displayname><CAL:supported-calendar-component-set><CAL:comp name="VTODO" /></CAL:supported-calendar-component-set></prop></set></mkcol>`,
      );
    expect(await unmet(mkcol(''))).toBe('403 d:valid-resourcetype');
    expect((await mkcol('<CAL:calendar />')).status).toBe(201);
    await multi(
      dav.patch(
        at,
        '<d:displayname>Job</d:displayname><a:calendar-color>#2196F3FF</a:calendar-color><icon xmlns="http://org.tasks/ns/">work</icon>',
      ),
    );
    const [, list] = await ann.read('/lists');
    expect(list).toMatchObject({ name: 'Job', color: '#2196F3FF' });
    expect((await dav.find(at, 0, 'icon xmlns="http://org.tasks/ns/"'))[at]).toEqual({
      '{http://org.tasks/ns/}icon': 'work',
    });
    expect(
      (
        await multi(
          dav.patch(at, '<d:displayname>No</d:displayname><a:calendar-color>#12</a:calendar-color>'),
        )
      ).found[at],
    ).toEqual({ 'd:displayname': 424, 'a:calendar-color': 409 });
    expect(
      (await multi(dav.patch(at, '<d:displayname>No</d:displayname><cs:getctag>1</cs:getctag>'))).found[at],
    ).toEqual({ 'd:displayname': 424, 'cs:getctag': 403 });

    // The subtask comes before its parent, and is deleted after it, each time with the ETag that its PUT gave.
    const child = vtodo(
      '2',
      'SUMMARY:Child',
      'RELATED-TO:1',
      'DTSTART;VALUE=DATE:20270227',
      'DUE;TZID=Europe/Berlin:20270301T090001',
      'RRULE:',
    );
    const childTag = await dav.save(`${at}2.ics`, child, { 'if-none-match': '*' });
    const parent = (day: string, count: number) =>
      vtodo('1', 'SUMMARY:Parent', `DUE;VALUE=DATE:${day}`, `RRULE:FREQ=WEEKLY;COUNT=${count};INTERVAL=1`);
    await dav.save(`${at}1.ics`, parent('20270301', 3));
    expect(await dav.save(`${at}1.ics`, parent('20270308', 2))).toBeDefined();
    const [first, second] = await ann.read(`/todos?listId=${list.id}&sort=createdAt`);
    expect([first, second]).toMatchObject([
      { parentId: second.id, start: '2027-02-27', due: '2027-03-01T08:00:00.000Z', recurrence: null },
      { due: '2027-03-08', seriesStart: '2027-03-01', occurrence: 2 },
    ]);
    const multiget = `<CAL:calendar-multiget ${xmlns}><prop><CAL:calendar-data /></prop><href>${at}2.ics</href></CAL:calendar-multiget>`;
    expect((await multi(dav.send('REPORT', at, multiget))).found[`${at}2.ics`]).toEqual({
      'c:calendar-data': child,
      'd:getetag': `"${first.id}-${first.version}"`,
    });

    expect((await dav.send('DELETE', `${at}1.ics`)).status).toBe(204);
    expect([await dav.text(`${at}2.ics`), (await ann.read(first.url)).parentId]).toEqual([child, null]);
    expect((await dav.send('DELETE', `${at}2.ics`, undefined, { 'if-match': childTag })).status).toBe(204);
    expect((await dav.send('DELETE', at)).status).toBe(204);
    expect(await ann.read('/lists')).toHaveLength(1);
  });

  it('loses nothing that either side wrote', async () => {
    const { ann, dav, newList } = await annWithDav();
    const { at, listId, todos } = await newList();
    const rich = ics(
      ...BERLIN,
      ...todoLines(
        'rich',
        'DTSTAMP:20260101T000000Z',
        'SEQUENCE:4',
        'summary;LANGUAGE=de:Größe\\, <b>',
        'DESCRIPTION:One\\ntw\r\n\to',
        'PRIORITY:3',
        'STATUS:IN-PROCESS',
        'PERCENT-COMPLETE:40',
        'CATEGORIES:a,b\\,c',
        'CATEGORIES:d',
        'DUE;TZID=Europe/Berlin:20270301T090000',
        'LOCATION:Home',
        'X-MINE;X-A="b:c":d',
        'RELATED-TO;RELTYPE=SIBLING:other',
        'ATTACH;ENCODING=BASE64;VALUE=BINARY:AAAA',
        ...alarm('20270301T070000Z'),
      ),
    );
    const etag = await dav.save(`${at}any%20name.ics`, rich);
    const path = `${at}any%20name.ics`;
    const [todo] = await todos();
    expect(todo).toMatchObject({
      title: 'Größe, <b>',
      notes: 'One\ntwo',
      priority: 'high',
      labels: ['a', 'b,c', 'd'],
      completed: false,
      parentId: null,
    });
    expect(await dav.send('GET', path)).toMatchObject({ text: rich, headers: { etag } });
    expect((await dav.send('GET', path, undefined, { 'if-none-match': etag })).status).toBe(304);
    expect(await dav.send('HEAD', path)).toMatchObject({ status: 200, text: '', headers: { etag } });
    expect(await dav.save(path, rich)).toBe(etag);

    await ann.change(todo, { assigneeId: ann.id, extra: { mine: 1 }, skipMissed: true, start: '2027-02-20' });
    await ann.ok('POST', `${todo.url}/comments`, { body: 'Kept' });
    await ann.change(todo, { title: 'New; one', due: '2027-03-02T08:00:00Z' });
    const edited = await dav.text(path);
    expect(changedLines(rich, edited)).toEqual([
      '-summary;LANGUAGE=de:Größe\\, <b>',
      '-DUE;TZID=Europe/Berlin:20270301T090000',
      '+SUMMARY:New\\; one',
      '+DUE;TZID=Europe/Berlin:20270302T090000',
      '+DTSTART;TZID=Europe/Berlin:20270220T000000',
    ]);
    expect(valueOf(edited, 'SEQUENCE')).toBe('6');
    expect(await unmet(dav.put(path, rich, { 'if-match': etag }))).toBe('412');
    expect(await unmet(dav.put(path, rich, { 'if-none-match': '*' }))).toBe('412');
    const before = await ann.read(todo.url);
    await dav.save(path, edited.replace('PRIORITY:3', 'PRIORITY:7'));
    expect(await ann.read(todo.url)).toEqual({
      ...before,
      priority: 'low',
      version: before.version + 1,
      updatedAt: anInstant,
    });
    expect(await ann.read(`${todo.url}/comments`)).toHaveLength(1);

    const labels = Array.from({ length: 60 }, (_, index) => `l${index}`);
    const misfit = vtodo(
      'misfit',
      'SUMMARY: ',
      `DESCRIPTION:${'😀'.repeat(50_001)}`,
      `CATEGORIES:${labels.join()}`,
      'DUE:20270231',
      'RRULE:FREQ=HOURLY',
      'RELATED-TO:misfit',
      'X-BELL:\u0007',
    );
    await dav.save(`${at}misfit.ics`, misfit);
    expect((await todos())[1]).toMatchObject({
      title: 'Untitled',
      notes: '😀'.repeat(50_000),
      labels: labels.slice(0, 50),
      due: null,
      recurrence: null,
      parentId: null,
    });
    expect(await dav.text(`${at}misfit.ics`)).toBe(misfit);
    expect((await dav.texts(at))[`${at}misfit.ics`]).toBe(misfit.replace('\u0007', ''));

    const fields = {
      listId,
      notes: 'a\r\nEND:VTODO',
      labels: ['x', 'y'],
      priority: 'medium',
      start: '2027-03-01',
      due: '2027-03-01T08:00:00.123Z',
      recurrence: 'FREQ=DAILY',
      order: 1.25,
      parentId: todo.id,
    };
    const made = await ann.add('Made ]]> here', fields);
    const [own, text] = Object.entries(await dav.texts(at))[2]!;
    expect(own).toBe(`${at}${valueOf(text, 'UID')}.ics`);
    expect(linesOf(text)).toEqual(
      expect.arrayContaining([
        'TZID:Europe/Berlin',
        'CATEGORIES:x,y',
        'PRIORITY:5',
        'RELATED-TO;RELTYPE=PARENT:rich',
        'DESCRIPTION:a\\nEND:VTODO',
      ]),
    );
    await dav.save(own, text.replace('END:VTODO\r\nEND', 'LOCATION:Here\r\nEND:VTODO\r\nEND'));
    expect(await ann.read(made.url)).toEqual({ ...made, version: 2, updatedAt: anInstant });
  });

  it('leaves one open todo, on the right date, whoever completes a series and however', async () => {
    const { ann, dav, newList } = await annWithDav();
    const series = async (...more: string[]) => {
      const { at, todos } = await newList();
      await dav.save(`${at}s.ics`, vtodo('s', ...WEEKLY, ...more));
      const expectOpen = async (day: string, ...done: string[]) => {
        expect(brief(await todos())).toEqual(
          [`2027-03-${day}`, ...done.map((each) => `2027-03-${each} done`)].sort(),
        );
        expect(await openIn(dav, at)).toEqual([`202703${day} repeats`]);
      };
      return { at, path: `${at}s.ics`, todos, expectOpen };
    };
    const twin = vtodo('twin', ...WEEKLY.map((line) => line.replace('0301', '0308')));
    const completed = vtodo('s', ...WEEKLY, 'STATUS:COMPLETED');
    const override = (day: string, ...more: string[]) =>
      todoLines('s', `RECURRENCE-ID;VALUE=DATE:202703${day}`, ...more);

    const rest = await series(
      'EXDATE;VALUE=DATE:20270308',
      'STATUS:IN-PROCESS',
      'PERCENT-COMPLETE:40',
      'LOCATION:Yard',
      ...alarm('20270228T180000Z'),
    );
    await ann.change((await rest.todos())[0], { completed: true });
    await rest.expectOpen('15', '01');
    const [done, [nextPath, next]] = [
      await dav.text(rest.path),
      Object.entries(await dav.texts(rest.at))[1]!,
    ];
    expect(valueOf(done, 'RRULE')).toBeUndefined();
    expect(
      ['UID', 'LOCATION', 'TRIGGER', 'STATUS', 'PERCENT-COMPLETE'].map((name) => valueOf(next, name)),
    ).toEqual([nextPath.slice(rest.at.length, -4), 'Yard', '20270314T180000Z', 'NEEDS-ACTION', undefined]);
    const { token } = await dav.sync(rest.at);
    await dav.save(rest.path, done.replace('STATUS:COMPLETED', 'STATUS:NEEDS-ACTION'));
    await rest.expectOpen('01');
    expect((await dav.sync(rest.at, token)).found[nextPath]).toBe(404);

    const todoman = await series();
    await dav.save(todoman.path, vtodo('s', ...WEEKLY.slice(0, 3), 'STATUS:COMPLETED'));
    await dav.save(`${todoman.at}twin.ics`, twin);
    await todoman.expectOpen('08', '01');

    const twinLast = await series();
    expect(
      await dav.save(twinLast.path, vtodo('s', ...WEEKLY, 'STATUS:COMPLETED', 'LOCATION:New')),
    ).toBeUndefined();
    await twinLast.expectOpen('08', '01');
    expect(Object.values(await dav.texts(twinLast.at)).map((text) => valueOf(text, 'LOCATION'))).toEqual([
      'New',
      'New',
    ]);
    await dav.save(`${twinLast.at}twin.ics`, twin);
    await twinLast.expectOpen('08', '01');
    expect(await dav.text(`${twinLast.at}twin.ics`)).toBe(twin);

    const twinFirst = await series();
    await dav.save(`${twinFirst.at}twin.ics`, twin);
    await dav.save(twinFirst.path, completed);
    await twinFirst.expectOpen('08', '01');

    const thunderbird = await series();
    const ticks = [
      override('01', 'STATUS:COMPLETED', 'DESCRIPTION:Heavy'),
      override('15', 'STATUS:COMPLETED'),
      override('08', 'STATUS:COMPLETED'),
    ];
    const withTicks = (count: number) =>
      ics(...todoLines('s', ...WEEKLY, ...alarm('20270228T180000Z')), ...ticks.slice(0, count).flat());
    for (const count of [1, 1]) await dav.save(thunderbird.path, withTicks(count));
    await thunderbird.expectOpen('08', '01');
    expect((await thunderbird.todos()).map(({ notes }) => notes)).toEqual(['Heavy', '']);
    for (const count of [2, 2]) await dav.save(thunderbird.path, withTicks(count));
    await thunderbird.expectOpen('08', '01', '15');
    expect(valueOf(await dav.text(thunderbird.path), 'EXDATE')).toBe('20270315');
    for (const count of [3, 3]) await dav.save(thunderbird.path, withTicks(count));
    await thunderbird.expectOpen('22', '01', '08', '15');
    const served = await dav.text(thunderbird.path);
    expect([valueOf(served, 'UID'), valueOf(served, 'TRIGGER'), served.match(/RECURRENCE-ID.*/g)]).toEqual([
      's',
      '20270321T180000Z',
      null,
    ]);

    const unnamed = await newList();
    await ann.add('Bins', { listId: unnamed.listId, due: '2027-03-01', recurrence: 'FREQ=WEEKLY' });
    const [own, text] = Object.entries(await dav.texts(unnamed.at))[0]!;
    const tick = todoLines(valueOf(text, 'UID')!, 'RECURRENCE-ID;VALUE=DATE:20270301', 'STATUS:COMPLETED');
    await dav.save(own, text.replace('END:VCALENDAR', [...tick, 'END:VCALENDAR'].join('\r\n')));
    expect([await openIn(dav, unnamed.at), valueOf(await dav.text(own), 'DUE')]).toEqual([
      ['20270308 repeats'],
      '20270308',
    ]);

    const deletedOnce = await series();
    await dav.save(deletedOnce.path, vtodo('s', ...WEEKLY, 'EXDATE;VALUE=DATE:20270301,20270308'));
    await deletedOnce.expectOpen('15');

    const long = await newList();
    const days = Array.from({ length: 24 }, (_, index) => String(index + 1).padStart(2, '0'));
    const history = ics(
      ...todoLines('s', ...WEEKLY.slice(0, 3), 'RRULE:FREQ=DAILY'),
      ...days.flatMap((day) => override(day, 'STATUS:COMPLETED')),
    );
    await dav.save(`${long.at}s.ics`, history);
    await dav.save(`${long.at}s.ics`, history);
    expect([await openIn(dav, long.at), (await long.todos()).length]).toEqual([['20270325 repeats'], 11]);
    expect(await dav.text(`${long.at}s.ics`)).not.toContain('RECURRENCE-ID');
  });

  it('keeps a todo whole through each kind of move, and reports what changed', async () => {
    const { ann, dav, newList, signUp } = await annWithDav();
    const [from, to, other] = [await newList(), await newList(), await newList()];
    const [parent, child] = [vtodo('p', 'SUMMARY:Parent'), vtodo('c', 'SUMMARY:Child', 'RELATED-TO:p')];
    await dav.save(`${from.at}p.ics`, parent);
    await dav.save(`${from.at}c.ics`, child);
    const ids = await from.todos();
    await ann.ok('POST', `${ids[0].url}/comments`, { body: 'Kept' });
    const expectIn = async ({ todos, at }: typeof from) => {
      expect(await todos()).toMatchObject([{ id: ids[0].id }, { id: ids[1].id, parentId: ids[0].id }]);
      expect(await dav.texts(at)).toEqual({ [`${at}p.ics`]: parent, [`${at}c.ics`]: child });
      expect([await ann.titles(), await ann.titles('trashed=true')].map(({ length }) => length)).toEqual([
        2, 0,
      ]);
    };
    const tokens = [(await dav.sync(from.at)).token, (await dav.sync(other.at)).token];

    for (const name of ['p', 'c']) await dav.send('DELETE', `${from.at}${name}.ics`);
    await dav.save(`${to.at}c.ics`, child);
    await dav.save(`${to.at}p.ics`, parent);
    await expectIn(to);
    expect((await dav.sync(from.at, tokens[0])).found).toEqual({
      [`${from.at}p.ics`]: 404,
      [`${from.at}c.ics`]: 404,
    });
    expect((await dav.sync(other.at, tokens[1])).found).toEqual({});

    await dav.save(`${from.at}p.ics`, parent);
    await dav.save(`${from.at}c.ics`, child);
    for (const name of ['p', 'c']) await dav.send('DELETE', `${to.at}${name}.ics`);
    await expectIn(from);
    for (const name of ['p', 'c'])
      await dav.send('MOVE', `${from.at}${name}.ics`, undefined, { destination: `${to.at}${name}.ics` });
    await expectIn(to);
    for (const [name, text] of [
      ['p', parent],
      ['c', child],
    ] as const) {
      expect((await dav.send('DELETE', `${to.at}${name}.ics`)).status).toBe(204);
      await dav.save(`${other.at}${name}.ics`, text, { 'if-none-match': '*' });
    }
    await expectIn(other);
    await ann.change(ids[0], { listId: from.listId });
    await expectIn(from);
    expect(await ann.read(`${ids[0].url}/comments`)).toHaveLength(1);

    expect(await unmet(dav.put(`${from.at}again.ics`, parent))).toBe('409 c:no-uid-conflict');
    expect(await unmet(dav.put(`${from.at}p.ics`, vtodo('q')))).toBe('409 c:no-uid-conflict');
    await dav.save(`${to.at}p.ics`, vtodo('q', 'SUMMARY:Same name'));
    expect(
      await unmet(
        dav.send('MOVE', `${from.at}p.ics`, undefined, { destination: `${to.at}p.ics`, overwrite: 'F' }),
      ),
    ).toBe('412');
    await ann.change(ids[0], { listId: to.listId });
    const [renamed, below, same] = Object.values(await dav.texts(to.at));
    expect([valueOf(below!, 'RELATED-TO'), await dav.text(`${to.at}p.ics`)]).toEqual([
      valueOf(renamed!, 'UID'),
      same,
    ]);

    const parts = [await dav.sync(to.at, '', '<d:limit><d:nresults>2</d:nresults></d:limit>')];
    parts.push(await dav.sync(to.at, parts[0]!.token, '<d:limit><d:nresults>2</d:nresults></d:limit>'));
    expect(parts.map(({ found }) => [Object.keys(found).length, found[to.at]])).toEqual([
      [3, 507],
      [1, undefined],
    ]);
    const { token } = parts[1]!;
    await (await signUp('bob')).add('Not hers');
    expect(await dav.sync(to.at, token)).toEqual({ found: {}, token });
    await ann.ok('DELETE', ids[1].url);
    await ann.ok('DELETE', '/trash');
    expect((await dav.sync(to.at, token)).found).toEqual({ [`${to.at}c.ics`]: 404 });
    for (const bad of ['nonsense', tokens[0], `${token}x`])
      expect(await unmet(dav.syncRequest(to.at, bad))).toBe('403 d:valid-sync-token');
  });

  it('lets each caller do what their role and key allow', async () => {
    const { api, ann, dav, newList, signUp } = await annWithDav();
    const { list, at, todos } = await newList('Secret');
    const [bob, eve] = [await signUp('bob'), await signUp('eve')];
    await dav.save(`${at}t.ics`, vtodo('t', 'SUMMARY:Secret', 'LOCATION:Here'));
    await share(ann, list, bob, 'viewer');
    const [viewer, stranger] = [await davOf(bob), await davOf(eve)];
    const writes = async (client: Dav, path: string) => [
      await unmet(client.put(`${path}t.ics`, vtodo('t'))),
      await unmet(client.send('DELETE', `${path}t.ics`)),
      await unmet(client.send('MOVE', `${path}t.ics`, undefined, { destination: `${path}u.ics` })),
      await unmet(client.patch(path, '<d:displayname>Mine</d:displayname>')),
    ];
    const reader = await davOf(ann, 'read');
    for (const client of [viewer, reader]) {
      const path = client.of(list);
      expect((await client.find(path, 0, 'd:current-user-privilege-set'))[path]).toEqual({
        'd:current-user-privilege-set': '<d:privilege><d:read/></d:privilege>',
      });
      expect(await writes(client, path)).toEqual(Array(4).fill('403 d:need-privileges'));
      expect(await client.text(`${path}t.ics`)).toContain('Secret');
    }
    for (const [method, path] of [
      ['DELETE', at],
      ['MKCALENDAR', `${dav.home}new/`],
    ] as const)
      expect(await unmet(reader.send(method, path))).toBe('403 d:need-privileges');
    for (const path of [at, stranger.of(list), dav.home, `${stranger.of(list)}t.ics`])
      expect(await unmet(stranger.send('PROPFIND', path))).toBe('404');
    expect(await writes(stranger, stranger.of(list))).toEqual(['409', '404', '404', '404']);
    await ann.ok('DELETE', (await todos())[0].url);
    await stranger.save(`${stranger.of((await eve.read('/lists'))[0])}t.ics`, vtodo('t'));
    const [trashed] = await ann.read('/todos?trashed=true');
    await ann.ok('POST', `${trashed.url}/restore`);

    await ann.ok('PATCH', `/lists/${list.id}/members/${bob.id}`, { role: 'editor' });
    const shared = viewer.of(list);
    await multi(viewer.patch(shared, '<d:displayname>Mine</d:displayname>'));
    expect([
      (await viewer.find(shared, 0, 'd:displayname'))[shared],
      (await ann.read(`/lists/${list.id}`)).name,
    ]).toEqual([{ 'd:displayname': 'Mine' }, 'Secret']);
    await viewer.send('MOVE', `${shared}t.ics`, undefined, {
      destination: `${viewer.of((await bob.read('/lists'))[1])}t.ics`,
    });
    await ann.ok('POST', `${(await ann.read('/todos?trashed=true'))[0].url}/restore`);
    expect(Object.values(await dav.texts(at))).toEqual([expect.stringContaining('LOCATION:Here')]);
    expect((await viewer.send('DELETE', shared)).status).toBe(204);
    expect([await bob.status(`/lists/${list.id}`), await ann.status(`/lists/${list.id}`)]).toEqual([
      404, 200,
    ]);
    expect(await unmet(dav.send('DELETE', dav.of((await ann.read('/lists'))[0])))).toBe(
      '403 d:need-privileges',
    );

    const statuses = [];
    for (let tries = 0; tries < 11; tries++)
      statuses.push((await api.with(basic(ann.email, PASSWORD)).send('PROPFIND', '/dav/')).status);
    expect(statuses).toEqual([...Array(10).fill(401), 429]);
    expect((await dav.send('PROPFIND', '/dav/')).status).toBe(207);
  });

  it('refuses bad requests by name and stores nothing, also below a public path', async () => {
    const { dav, newList } = await annWithDav({ publicUrl: 'https://example.com/todo' });
    const { at, todos } = await newList();
    const texts: [string | Buffer, string][] = [
      ['', 'valid-calendar-data'],
      [vtodo('a').replace('END:VTODO\r\n', ''), 'valid-calendar-data'],
      [vtodo('a', 'no colon'), 'valid-calendar-data'],
      [vtodo('a') + vtodo('b'), 'valid-calendar-data'],
      [Buffer.from(vtodo('a', 'SUMMARY:Größe'), 'latin1'), 'valid-calendar-data'],
      [vtodo('a').replaceAll('VTODO', 'VEVENT'), 'supported-calendar-component'],
      [ics(), 'valid-calendar-object-resource'],
      [ics(...todoLines('a'), ...todoLines('b')), 'valid-calendar-object-resource'],
      [vtodo('a', `ATTACH:${'a'.repeat(5 * 2 ** 20)}`), 'max-resource-size'],
    ];
    for (const [text, condition] of texts)
      expect(await unmet(dav.put(`${at}a.ics`, text))).toBe(`403 c:${condition}`);
    expect(await unmet(dav.put(`${at}a.ics`, '{}', { 'content-type': 'application/json' }))).toBe(
      '403 c:supported-calendar-data',
    );
    expect(await unmet(dav.put(`${at}a.ics`, vtodo('a'), { 'if-match': '*' }))).toBe('412');
    for (const body of [
      '<a',
      '<propfind/>',
      `<!DOCTYPE a [<!ENTITY e "x">]><d:propfind ${NS}>&e;</d:propfind>`,
    ])
      expect(await unmet(dav.send('PROPFIND', at, body))).toBe('400');
    expect(await unmet(dav.send('PROPFIND', at, ' '.repeat(300_000)))).toBe('413');
    expect(await unmet(dav.send('PROPFIND', at, undefined, { depth: 2 }))).toBe('400');
    expect(await unmet(dav.send('PROPFIND', dav.home, undefined, { depth: 'infinity' }))).toBe(
      '403 d:propfind-finite-depth',
    );
    expect(await unmet(dav.send('MKCALENDAR', `${at}inner/`))).toBe('403 c:calendar-collection-location-ok');
    expect(await unmet(dav.queryRequest(at, '<c:time-range start="today"/>'))).toBe('403 c:valid-filter');
    for (const method of ['LOCK', 'POST', 'GET']) expect(await unmet(dav.send(method, at))).toBe('405');
    expect(await todos()).toEqual([]);

    await dav.save(`${at}a.ics`, vtodo('a'));
    const multiget = `<c:calendar-multiget ${NS}><d:prop/><d:href>/todo${at}a.ics</d:href></c:calendar-multiget>`;
    expect((await multi(dav.send('REPORT', at, multiget))).found).toEqual((await dav.sync(at)).found);
    expect(Object.keys((await multi(dav.send('PROPFIND', at))).found)).toEqual([
      `/todo${at}`,
      `/todo${at}a.ics`,
    ]);
  });
});
