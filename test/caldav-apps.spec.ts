// What particular apps do, as their source code and other servers' bug reports show it.
import { describe, expect, it, vi } from 'vitest';
import { annWithDav, davOf, multi } from './support/dav.js';
import { ics, todoLines, valueOf, vtodo } from './support/ical.js';
import { share } from './support/sharing.js';

describe('a move between lists', () => {
  it("shows a shared list no comments of a todo that was not deleted by the user's app", async () => {
    const { ann, dav, newList, signUp } = await annWithDav();
    const [own, shared, bob] = [await newList(), await newList(), await signUp('bob')];
    await share(ann, shared.list, bob, 'viewer');
    const text = vtodo('t', 'SUMMARY:Doctor', 'CREATED:20260101T000000Z');
    await dav.save(`${own.at}t.ics`, text);
    const [todo] = await own.todos();
    await ann.ok('POST', `${todo.url}/comments`, { body: 'Private' });
    await dav.send('DELETE', `${own.at}t.ics`);
    await ann.ok('POST', `${todo.url}/restore`);
    await ann.ok('DELETE', todo.url);

    await dav.save(`${shared.at}t.ics`, text);

    expect(await bob.read(`${(await shared.todos())[0].url}/comments`)).toEqual([]);
    expect(await ann.read('/todos?trashed=true')).toMatchObject([{ id: todo.id, listId: own.listId }]);
  });

  // Tasks.org syncs list by list, so the PUT comes first if the new list does.
  it.each(['DELETE', 'PUT'])('is recognised under new UIDs, with the %s first', async (first) => {
    const { ann, dav, newList } = await annWithDav();
    const [from, to] = [await newList(), await newList()];
    const parent = await ann.add('Parent', { listId: from.listId, assigneeId: ann.id });
    const child = await ann.add('Child', { parentId: parent.id });
    await ann.ok('POST', `${parent.url}/comments`, { body: 'Kept' });
    await ann.ok('POST', `${parent.url}/reminders`, { at: '2037-03-01T08:00:00Z' });
    const texts = await dav.texts(from.at);
    const [one, two] = Object.values(texts).map((text) => `CREATED:${valueOf(text, 'CREATED')}`);
    const remove = async () => {
      for (const path of Object.keys(texts)) expect((await dav.send('DELETE', path)).status).toBe(204);
    };

    if (first === 'DELETE') await remove();
    await dav.save(`${to.at}1.ics`, vtodo('1', 'SUMMARY:Parent', one!));
    await dav.save(`${to.at}2.ics`, vtodo('2', 'SUMMARY:Child', two!, 'RELATED-TO:1'));
    if (first === 'PUT') await remove();

    expect(await to.todos()).toMatchObject([
      { id: parent.id, assigneeId: ann.id },
      { id: child.id, parentId: parent.id },
    ]);
    expect(await ann.read(`${parent.url}/comments`)).toHaveLength(1);
    expect(await ann.read(`${parent.url}/reminders`)).toHaveLength(1);
    expect(await ann.titles('trashed=true')).toEqual([]);
    expect(Object.keys(await dav.texts(to.at))).toEqual([`${to.at}1.ics`, `${to.at}2.ics`]);
  });

  it('is not guessed for another user, or after a while', async () => {
    const { ann, dav, newList, signUp } = await annWithDav();
    const [from, to, bob] = [await newList(), await newList(), await signUp('bob')];
    for (const { list } of [from, to]) await share(ann, list, bob, 'editor');
    const bobs = await davOf(bob);
    const task = (uid: string) => vtodo(uid, 'SUMMARY:Milk', 'CREATED:20260101T000000Z');
    await dav.save(`${from.at}1.ics`, task('1'));
    await dav.send('DELETE', `${from.at}1.ics`);

    await bobs.save(`${bobs.of(to.list)}2.ics`, task('2'));
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 16 * 60_000 });
    await dav.save(`${to.at}3.ics`, task('3')).finally(() => vi.useRealTimers());

    expect(await ann.titles('trashed=true')).toEqual(['Milk']);
  });
});

describe('setting up an account', () => {
  it("answers an app's OPTIONS whatever its Origin, and still refuses a page's preflight", async () => {
    const { dav } = await annWithDav({ corsOrigins: ['https://allowed.example'] });
    const options = (origin: string, more = {}) =>
      dav.send('OPTIONS', dav.home, undefined, { origin, ...more });

    for (const origin of ['https://proxy.example', 'https://allowed.example'])
      expect(await options(origin)).toMatchObject({
        status: 200,
        headers: { dav: expect.stringContaining('calendar-access') },
      });
    const preflight = { 'access-control-request-method': 'PUT' };
    expect((await options('https://proxy.example', preflight)).status).toBe(403);
  });

  it('refuses each property of a PROPPATCH on the principal, and not the request', async () => {
    const { ann, dav } = await annWithDav();
    const principal = `/dav/principals/${ann.id}/`;

    const { found } = await multi(
      dav.patch(principal, '<d:displayname>A</d:displayname><cs:email-address-set/>'),
    );

    expect(found).toEqual({ [principal]: { 'd:displayname': 403, 'cs:email-address-set': 403 } });
  });
});

describe("a rule's UNTIL", () => {
  it.each([
    ['2037-03-02T08:00:00Z', '20370316', '20370316T225959Z'],
    ['2037-03-02T08:00:00Z', '20370316T090000', '20370316T080000Z'],
    ['2037-03-02', '20370315T230000Z', '20370316'],
  ])('has the type of %s, and comes back unchanged', async (due, until, served) => {
    const { ann, dav, newList } = await annWithDav();
    const { at, listId } = await newList();
    const recurrence = `FREQ=WEEKLY;UNTIL=${until}`;
    const todo = await ann.add('Bins', { listId, due, recurrence });
    const [path, text] = Object.entries(await dav.texts(at))[0]!;

    expect(valueOf(text, 'RRULE')).toBe(`FREQ=WEEKLY;UNTIL=${served}`);
    expect(await dav.save(path, text.replaceAll(':20370302', ':20370303'))).toBeDefined();
    expect(await ann.read(todo.url)).toMatchObject({ recurrence, due: expect.stringMatching(/^2037-03-03/) });
  });
});

describe("a rule that only an app's todo can have", () => {
  it('goes on by the hour when it is ticked here, until its count is used up', async () => {
    const { ann, dav, newList } = await annWithDav();
    const { at, todos } = await newList();
    await dav.save(`${at}h.ics`, vtodo('h', 'DUE:20370301T080000Z', 'RRULE:FREQ=HOURLY;INTERVAL=8;COUNT=2'));
    const rules = async () => Object.values(await dav.texts(at)).map((text) => valueOf(text, 'RRULE'));

    await ann.change((await todos())[0], { completed: true });
    expect(await rules()).toEqual([undefined, 'FREQ=HOURLY;INTERVAL=8;COUNT=1']);
    await dav.save(
      `${at}h.ics`,
      (await dav.text(`${at}h.ics`)).replace('STATUS:COMPLETED', 'STATUS:NEEDS-ACTION'),
    );
    expect(await rules()).toEqual(['FREQ=HOURLY;INTERVAL=8;COUNT=2']);
    for (const index of [0, 1]) await ann.change((await todos())[index], { completed: true });

    expect(await todos()).toMatchObject([
      { due: '2037-03-01T08:00:00.000Z', completed: true },
      { due: '2037-03-01T16:00:00.000Z', completed: true, nextId: null },
    ]);
  });

  it('becomes an ordinary series when a todo with no date is ticked here, but not in the app', async () => {
    const { ann, dav, newList } = await annWithDav();
    const { at, todos } = await newList();
    for (const uid of ['here', 'app']) await dav.save(`${at}${uid}.ics`, vtodo(uid, 'RRULE:FREQ=WEEKLY'));

    await dav.save(`${at}app.ics`, vtodo('app', 'STATUS:COMPLETED'));
    await ann.change((await todos())[0], { completed: true });

    const open = (await todos()).filter(({ completed }) => !completed);
    expect(open).toMatchObject([{ recurrence: 'FREQ=WEEKLY', due: expect.any(String), occurrence: 2 }]);
  });
});

describe('alarms', () => {
  const alarm = (trigger: string) => ['BEGIN:VALARM', 'ACTION:DISPLAY', `TRIGGER${trigger}`, 'END:VALARM'];
  const fixed = (time: string) => alarm(`;VALUE=DATE-TIME:${time}`);
  const triggers = (text: string) => [...text.matchAll(/^TRIGGER.*:(.*)/gm)].map(([, value]) => value);

  it('move with the due date if they stood at it', async () => {
    const { ann, dav, newList } = await annWithDav();
    const { at, todos } = await newList();
    const due = 'DUE;TZID=Europe/Berlin:20370301T090000';
    await dav.save(`${at}a.ics`, vtodo('a', due, ...fixed('20370301T080000Z'), ...fixed('20370201T080000Z')));
    const [todo] = await todos();

    for (const [due, moved] of [
      ['2037-03-05T14:30:00Z', ['20370305T143000Z']],
      ['2037-07-01', ['20370701T070000Z']],
      [null, []],
    ] as const) {
      await ann.change(todo, { due });
      expect(triggers(await dav.text(`${at}a.ics`))).toEqual([...moved, '20370201T080000Z']);
    }
  });

  it("show the reader's own reminders, once, and to nobody else", async () => {
    const { ann, dav, newList, signUp } = await annWithDav();
    const [{ at, list, listId }, bob] = [await newList(), await signUp('bob')];
    await share(ann, list, bob, 'viewer');
    const bobs = await davOf(bob);
    const todo = await ann.add('Call', { listId, due: '2037-03-01T08:00:00Z' });
    const [first, bobsFirst, feed] = [
      await dav.sync(at),
      await bobs.sync(bobs.of(list)),
      await ann.read('/changes'),
    ];
    const path = Object.keys(first.found)[0]!;
    const bobsTriggers = async () => triggers(Object.values(await bobs.texts(bobs.of(list)))[0]!);

    const reminder = await ann.ok('POST', `${todo.url}/reminders`, { minutesBefore: 15 });
    const [second, { text, headers }] = [await dav.sync(at, first.token), await dav.send('GET', path)];
    expect(triggers(text)).toEqual(['20370301T074500Z']);
    expect(second.found).toEqual({ [path]: { 'd:getetag': headers.etag } });
    expect(second.found).not.toEqual(first.found);
    expect(await bobs.sync(bobs.of(list), bobsFirst.token)).toEqual({ found: {}, token: bobsFirst.token });
    expect((await ann.read(`/changes?since=${feed.cursor}`)).changes).toEqual([]);

    // Reminders keeps an alarm's UID, and Tasks.org does not. Either may move it along with the due date.
    await dav.save(path, text.replace('SUMMARY:Call', 'SUMMARY:Call Eve'), { 'if-match': headers.etag });
    await dav.save(path, text.replace(/UID:tickbox.*\r\n/, ''));
    await dav.save(path, text.replace(/UID:tickbox.*\r\n/, '').replaceAll(':20370301T', ':20370302T'));
    expect([triggers(await dav.text(path)), await bobsTriggers()]).toEqual([['20370302T074500Z'], []]);

    const stale = await dav.send('GET', path);
    const { token } = await dav.sync(at);
    await ann.ok('DELETE', `/reminders/${reminder.id}`);
    expect(Object.keys((await dav.sync(at, token)).found)).toEqual([path]);
    await dav.save(path, stale.text, { 'if-match': stale.headers.etag });
    expect([triggers(await dav.text(path)), await bobsTriggers()]).toEqual([[], []]);
  });

  it.each([[fixed('20370301T080000Z')], [alarm(';RELATED=END:PT0S')]])(
    'are neither doubled nor lost where a reminder has the same time (%#)',
    async (own) => {
      const { ann, dav, newList } = await annWithDav();
      const { at, todos } = await newList();
      const text = (title: string) => vtodo('a', `SUMMARY:${title}`, 'DUE:20370301T080000Z', ...own);
      await dav.save(`${at}a.ics`, text('One'));
      const reminder = await ann.ok('POST', `${(await todos())[0].url}/reminders`, { minutesBefore: 0 });

      expect(await dav.text(`${at}a.ics`)).toBe(text('One'));
      await dav.save(`${at}a.ics`, text('Two'));
      await ann.ok('DELETE', `/reminders/${reminder.id}`);
      expect(await dav.text(`${at}a.ics`)).toBe(text('Two'));
    },
  );
});

describe("Thunderbird's edit of one occurrence", () => {
  const dates = (day: string) =>
    ['DTSTART', 'DUE'].map((name) => `${name};TZID=Europe/Berlin:203703${day}T090000`);
  const override = (day: string, movedTo: string, ...more: string[]) =>
    todoLines('s', `RECURRENCE-ID;TZID=Europe/Berlin:203703${day}T090000`, ...dates(movedTo), ...more);
  const series = (...overrides: string[][]) =>
    ics(...todoLines('s', 'SUMMARY:Bins', ...dates('02'), 'RRULE:FREQ=WEEKLY'), ...overrides.flat());

  async function setUp() {
    const { ann, dav, newList } = await annWithDav();
    const { at, todos } = await newList();
    await dav.save(`${at}s.ics`, series());
    return {
      ann,
      todos,
      served: () => dav.text(`${at}s.ics`),
      /** Sends it twice, as an app does that got no answer. */
      async save(text: string) {
        for (let tries = 0; tries < 2; tries++) await dav.save(`${at}s.ics`, text);
        for (const served of Object.values(await dav.texts(at)))
          expect(served.match(/BEGIN:VTODO/g)).toHaveLength(1);
      },
      open: async () =>
        (await todos())
          .filter(({ completed }) => !completed)
          .map(({ title, due }) => `${title} ${due.slice(8, 10)}`),
    };
  }

  it('postpones the open date, and the series goes on as before', async () => {
    const { ann, todos, served, save, open } = await setUp();

    await save(series(override('02', '04', 'DESCRIPTION:Holiday', 'LOCATION:Yard')));

    const [todo] = await todos();
    expect(todo).toMatchObject({
      due: '2037-03-04T08:00:00.000Z',
      notes: 'Holiday',
    });
    const text = await served();
    expect(['DUE', 'LOCATION', 'DESCRIPTION'].map((name) => valueOf(text, name))).toEqual([
      '20370304T090000',
      'Yard',
      'Holiday',
    ]);
    await ann.change(todo, { completed: true });
    expect(await open()).toEqual(['Bins 09']);
  });

  it('makes a later date a todo of its own, which the series skips', async () => {
    const { ann, todos, save, open } = await setUp();

    await save(series(override('09', '11', 'SUMMARY:Late')));
    expect(await open()).toEqual(['Bins 02', 'Late 11']);

    await ann.change((await todos())[0], { completed: true });
    expect(await open()).toEqual(['Late 11', 'Bins 16']);
  });

  it('postpones the date that a tick in the same write has made the open one', async () => {
    const { served, save, open } = await setUp();

    await save(series(override('02', '02', 'STATUS:COMPLETED'), override('09', '11')));

    expect([await open(), valueOf(await served(), 'EXDATE')]).toEqual([['Bins 11'], undefined]);
  });

  it('keeps the edits that one write has no room for, though no app is served them', async () => {
    const { served, save, open } = await setUp();
    const days = Array.from({ length: 25 }, (_, index) => String(index + 3).padStart(2, '0'));
    await save(series(...days.map((day) => override(day, day))).replace('WEEKLY', 'DAILY'));
    expect(await open()).toHaveLength(21);

    await save((await served()).replace('SUMMARY:Bins', 'SUMMARY:Glass'));

    expect(await open()).toHaveLength(26);
  });
});
