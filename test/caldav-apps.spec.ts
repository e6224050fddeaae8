// What particular apps do, as their source code and other servers' bug reports show it.
import { describe, expect, it, vi } from 'vitest';
import { annWithDav, davOf, multi } from './support/dav.js';
import { valueOf, vtodo } from './support/ical.js';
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
