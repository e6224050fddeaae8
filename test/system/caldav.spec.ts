import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createDAVClient } from 'tsdav';
import { describe, expect, it } from 'vitest';
import { newPostgresDatabase } from '../support/database.js';
import { desktop, pythonCaldav } from '../support/dav-apps.js';
import { annWithDav } from '../support/dav.js';
import { valueOf, vtodo } from '../support/ical.js';
import { seeded } from '../support/random.js';

const VTODOS = [
  {
    'comp-filter': { _attributes: { name: 'VCALENDAR' }, 'comp-filter': { _attributes: { name: 'VTODO' } } },
  },
];
const weekly = { due: '2037-03-02', recurrence: 'FREQ=WEEKLY' };

const tsdav = (serverUrl: string, username: string, password: string) =>
  createDAVClient({
    serverUrl,
    credentials: { username, password },
    authMethod: 'Basic',
    defaultAccountType: 'caldav',
  });

describe('CalDAV with real clients', () => {
  it('vdirsyncer and todoman find, make, name and edit lists and todos', async () => {
    const { api, ann, dav, newList } = await annWithDav();
    const { at, listId, todos } = await newList('Home');
    await ann.add('Bins', { listId, ...weekly, labels: ['a', 'b'] });
    await ann.add('Pills', { listId, due: '2037-03-28T08:00:00Z', recurrence: 'FREQ=DAILY' });
    const moving = await ann.add('Größe, <b>', {
      listId,
      notes: 'One\ntwo',
      priority: 'high',
      assigneeId: ann.id,
    });
    const { sync, todo, listed, vdirsyncer, folderOf } = await desktop(api.url, ann.email, dav.key);
    const made = folderOf('/made/');
    mkdirSync(made);
    await vdirsyncer('discover');

    await vdirsyncer('metasync');
    writeFileSync(join(made, 'displayname'), 'Garden');
    writeFileSync(join(made, 'color'), '#112233');
    await vdirsyncer('metasync');
    expect((await ann.read('/lists'))[2]).toMatchObject({ name: 'Garden', color: '#112233' });
    expect(readFileSync(join(folderOf(at), 'displayname'), 'utf8')).toBe('Home');

    await sync();
    const shown = Object.fromEntries((await listed()).map((each) => [each.summary, each]));
    expect(shown['Größe, <b>']).toMatchObject({ list: 'Home', description: 'One\ntwo', priority: 1 });
    await todo('done', String(shown.Bins.id));
    await todo('move', '--list', 'Garden', String(shown['Größe, <b>'].id));
    await todo('new', '--list', 'Home', '--location', 'Shop', '--due', '2037-04-01 10:00', 'Milk');
    await ann.change((await todos())[1], { completed: true });
    await sync();
    expect(await ann.read(moving.url)).toMatchObject({
      listId: listId + 1,
      assigneeId: ann.id,
      deletedAt: null,
    });
    const open = (await todos()).filter(({ completed }) => !completed);
    expect(open.map(({ title, due }) => `${title} ${due}`).sort()).toEqual([
      // todoman makes a day its midnight.
      'Bins 2037-03-08T23:00:00.000Z',
      'Milk 2037-04-01T08:00:00.000Z',
      'Pills 2037-03-29T07:00:00.000Z',
    ]);

    await ann.change(
      open.find(({ title }) => title === 'Milk'),
      { title: 'Oat milk' },
    );
    await sync();
    expect((await listed()).map(({ summary, location }) => `${summary} ${location}`).sort()).toEqual([
      'Bins ',
      'Größe, <b> ',
      'Oat milk Shop',
      'Pills ',
    ]);
    expect(await sync()).not.toMatch(/Copying|Deleting/);
  });

  it('python-caldav searches, syncs, and completes a series in each of its three ways', async () => {
    const { api, ann, dav } = await annWithDav();
    const python = pythonCaldav(`${api.url}/dav/`, ann.email, dav.key);
    await python(
      "calendar = principal.make_calendar(name='Chores', supported_calendar_component_set=['VTODO'])",
    );
    expect(await python('result = [each.name for each in principal.calendars()]')).toEqual([
      'Inbox',
      'Chores',
    ]);
    await python('copy = calendar.objects_by_sync_token(load_objects=True)');

    const ways = {
      plain: '',
      safe: 'handle_rrule=True',
      future: "handle_rrule=True, rrule_mode='thisandfuture'",
    };
    for (const [uid, how] of Object.entries(ways)) {
      const text = vtodo(
        uid,
        `SUMMARY:${uid}`,
        'DTSTAMP:20260101T000000Z',
        'DTSTART:20370302T080000Z',
        'DUE:20370302T090000Z',
        'RRULE:FREQ=WEEKLY;BYDAY=MO',
      );
      await python(
        `calendar.save_todo(${JSON.stringify(text)})`,
        `calendar.todo_by_uid('${uid}').complete(datetime.datetime(2037, 3, 2, 9, tzinfo=datetime.timezone.utc), ${how})`,
      );
    }
    const open = ['future', 'plain', 'safe'].map((title) => `${title} 2037-03-09T09:00`);
    expect(
      (await ann.read('/todos?completed=false'))
        .map(({ title, due }: any) => `${title} ${due.slice(0, 16)}`)
        .sort(),
    ).toEqual(open);
    expect(await ann.titles('completed=true')).toHaveLength(3);
    const brief =
      "sorted('%s %s' % (each.instance.vtodo.summary.value, each.instance.vtodo.due.value.astimezone(datetime.timezone.utc).isoformat()[:16]) for each in found)";
    expect(await python('found = calendar.todos()', `result = ${brief}`)).toEqual(open);
    expect(
      await python(
        'found = calendar.search(todo=True, include_completed=True, start=datetime.datetime(2037, 3, 16), end=datetime.datetime(2037, 3, 17))',
        `result = ${brief}`,
      ),
    ).toEqual(open);

    const sync = () => python('result = [len(each) for each in copy.sync()]');
    // The one that is gone is the name that a successor had before it took over its series'.
    expect(await sync()).toEqual([6, 1]);
    await python("calendar.todo_by_uid('plain').delete()");
    expect([await sync(), await sync()]).toEqual([
      [0, 1],
      [0, 0],
    ]);
    await python('calendar.delete()');
    expect(await ann.read('/lists')).toHaveLength(1);
  });

  it.each([
    ['SQLite', () => Promise.resolve(':memory:'), 1],
    ['PostgreSQL', newPostgresDatabase, 2],
  ])('vdirsyncer, tsdav and REST edit at random on %s, and then agree', async (_engine, database, seed) => {
    const { api, ann, dav, newList } = await annWithDav({ database: await database() });
    const lists = [await newList(), await newList()];
    const { below, pick } = seeded(seed);
    const folder = await desktop(api.url, ann.email, dav.key);
    const phone = await tsdav(api.url, ann.email, dav.key);
    expect((await phone.fetchCalendars()).map(({ url }) => url).slice(1)).toEqual(
      lists.map(({ at }) => api.url + at),
    );

    // What the phone holds. It learns of changes by sync-collection alone.
    const held = new Map<string, { url: string; etag?: string; data: string }>();
    const tokens = new Map<string, string>();
    async function syncPhone() {
      for (const url of lists.map(({ at }) => api.url + at)) {
        const changes = await phone.syncCollection({
          url,
          props: { 'd:getetag': {} },
          syncLevel: 1,
          syncToken: tokens.get(url),
        });
        tokens.set(url, changes[0]!.raw.multistatus.syncToken);
        const urlsOf = (status: (code: number) => boolean) =>
          changes
            .filter((each) => each.href?.endsWith('.ics') && status(each.status))
            .map(({ href }) => api.url + href!);
        for (const gone of urlsOf((code) => code === 404)) held.delete(gone);
        const objectUrls = urlsOf((code) => code !== 404);
        if (objectUrls.length === 0) continue;
        for (const object of await phone.fetchCalendarObjects({
          calendar: { url },
          objectUrls,
          filters: VTODOS,
        }))
          held.set(object.url, object as never);
      }
    }

    let count = 0;
    const fresh = () =>
      vtodo(
        `n${++count}`,
        `SUMMARY:Todo ${count}`,
        'STATUS:NEEDS-ACTION',
        `X-MARK:${count}`,
        ...(below(2) ? [`RELATED-TO:n${1 + below(count)}`] : []),
        ...(below(3) ? [] : ['DUE;VALUE=DATE:20370302', 'RRULE:FREQ=WEEKLY']),
      );
    function edited(text: string) {
      const status = valueOf(text, 'STATUS') === 'COMPLETED' ? 'NEEDS-ACTION' : 'COMPLETED';
      const [name, value] = pick([
        ['SUMMARY', `Edit ${++count}`],
        ['STATUS', status],
      ]);
      const sequence = `SEQUENCE:${Number(valueOf(text, 'SEQUENCE') ?? 0) + 1}`;
      return text
        .replace(/^SEQUENCE:.*\r?\n/m, '')
        .replace(new RegExp(`^${name}:.*`, 'm'), `${name}:${value}\r\n${sequence}`);
    }
    const accepted = ({ status }: { status: number }, ...refusals: number[]) =>
      expect([200, 201, 204, ...refusals]).toContain(status);

    async function editFolder() {
      const [file, text] = pick([...folder.files(pick(lists).at), []]);
      const choice = file ? below(6) : 0;
      if (choice < 2) await writeFile(join(folder.folderOf(pick(lists).at), `n${count + 1}.ics`), fresh());
      else await (choice < 5 ? writeFile(file!, edited(text!)) : rm(file!));
    }
    async function editPhone() {
      const object = pick([...held.values()]);
      const choice = held.size > 0 ? below(7) : 0;
      const calendar = { url: api.url + pick(lists).at };
      if (choice < 2)
        accepted(
          await phone.createCalendarObject({ calendar, filename: `n${count + 1}.ics`, iCalString: fresh() }),
        );
      else if (choice < 5)
        accepted(
          await phone.updateCalendarObject({ calendarObject: { ...object, data: edited(object.data) } }),
          412,
        );
      else {
        const deleted = await phone.deleteCalendarObject({ calendarObject: object });
        accepted(deleted, 404, 412);
        const moves = deleted.ok && choice === 6;
        if (moves)
          accepted(
            await phone.createCalendarObject({
              calendar,
              filename: object.url.split('/').at(-1)!,
              iCalString: object.data,
            }),
            412,
          );
      }
    }
    async function editRest() {
      const { listId, todos } = pick(lists);
      const [todo, other] = await todos().then((all) => [pick(all), pick(all)]);
      const choice = todo ? below(7) : 0;
      const changes = [
        { title: `Edit ${++count}` },
        { completed: !todo?.completed },
        { listId: pick(lists).listId },
        { parentId: other?.id },
      ][choice - 3];
      if (choice < 2) await ann.add(`Todo ${count}`, { listId, ...(choice && weekly) });
      else accepted(await (changes ? ann.patch(todo.url, changes) : ann.delete(todo.url)), 400);
    }

    for (let round = 0; round < 6; round++) {
      for (let step = 0; step < 24; step++) await pick([editFolder, editPhone, editRest])();
      await folder.sync();
      await syncPhone();
    }
    await folder.sync();
    await syncPhone();

    for (const { at, todos } of lists) {
      const all = await todos();
      const titleOf = (id: number) => all.find((todo) => todo.id === id)?.title;
      const expected = all
        .map(({ title, completed, due, recurrence, nextId }) => [
          title,
          completed,
          due?.replaceAll('-', ''),
          (!nextId && recurrence) || undefined,
        ])
        .sort();
      const nesting = all
        .filter(({ parentId }) => parentId)
        .map(({ title, parentId }) => `${title} < ${titleOf(parentId)}`);
      const sides = [
        [...folder.files(at).values()],
        [...held.values()].filter(({ url }) => url.includes(at)).map(({ data }) => data),
      ];
      expect(all.length).toBeGreaterThan(5);
      for (const texts of sides) {
        expect(
          texts
            .map((text) => [
              valueOf(text, 'SUMMARY'),
              valueOf(text, 'STATUS') === 'COMPLETED',
              valueOf(text, 'DUE'),
              valueOf(text, 'RRULE'),
            ])
            .sort(),
        ).toEqual(expected);
        const titles = new Map(texts.map((text) => [valueOf(text, 'UID'), valueOf(text, 'SUMMARY')]));
        expect(
          texts.map((text) => `${valueOf(text, 'SUMMARY')} < ${titles.get(valueOf(text, 'RELATED-TO'))}`),
        ).toEqual(expect.arrayContaining(nesting));
        for (const text of texts.filter((each) => /^UID:n\d/m.test(each)))
          expect(`n${valueOf(text, 'X-MARK')}`).toBe(valueOf(text, 'UID'));
      }
    }
  });
});
