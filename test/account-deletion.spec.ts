import { describe, expect, it } from 'vitest';
import { Events } from '../src/common/events/events.js';
import { UserLeaving } from '../src/users/user.events.js';
import { shareServer, start } from './support/app.js';
import { refusal } from './support/client.js';
import { tickbox } from './support/command.js';
import { davOf } from './support/dav.js';
import { share, sharedList } from './support/sharing.js';

const startShared = shareServer();

const PLANTS = [
  'BEGIN:VCALENDAR',
  'BEGIN:VTODO',
  'UID:plants',
  'SUMMARY:Plants',
  'X-ROOM:Kitchen',
  'END:VTODO',
  'END:VCALENDAR',
  '',
].join('\r\n');

describe('deleting an account', () => {
  it('hands a shared list over with its todos, trash, comments and calendar', async () => {
    const { ann, bob, list, listId } = await sharedList(startShared);
    const [annsApp, bobsApp] = [await davOf(ann), await davOf(bob)];
    const rent = await ann.add('Rent', { listId, assigneeId: ann.id, due: '2099-01-01' });
    const receipt = await bob.add('Receipt', { parentId: rent.id, assigneeId: bob.id });
    const trashed = await ann.ok('DELETE', (await ann.add('Old', { listId })).url);
    await annsApp.save(`${annsApp.of(list)}plants.ics`, PLANTS);
    await ann.ok('POST', `${rent.url}/comments`, { body: 'Paid?' });
    await bob.ok('POST', `${rent.url}/comments`, { body: 'Yes' });
    const reminder = await bob.ok('POST', `${rent.url}/reminders`, { at: '2098-01-01T00:00:00Z' });
    await ann.add('Private');
    const plants = await bobsApp.text(`${bobsApp.of(list)}plants.ics`);
    const { token } = await bobsApp.sync(bobsApp.of(list));
    const { cursor } = await bob.read('/changes');

    await ann.ok('DELETE', '/users/me');

    expect(await bob.read(`/lists/${listId}/members`)).toMatchObject([{ userId: bob.id, role: 'owner' }]);
    expect((await bob.titles()).sort()).toEqual(['Plants', 'Receipt', 'Rent']);
    expect(await bob.read(rent.url)).toMatchObject({ assigneeId: null, due: '2099-01-01' });
    expect(await bob.read(receipt.url)).toEqual(receipt);
    expect(await bob.read('/todos?trashed=true')).toEqual([trashed]);
    expect(await bob.read(`${rent.url}/reminders`)).toEqual([reminder]);
    expect(await bob.read(`${rent.url}/comments`)).toMatchObject([
      { body: 'Paid?', author: { name: 'Deleted user' } },
      { body: 'Yes', author: { id: bob.id } },
    ]);
    expect((await bob.read(`/changes?since=${cursor}`)).changes).toMatchObject([
      { type: 'list', op: 'upsert', data: { id: listId, role: 'owner' } },
      { type: 'todo', op: 'upsert', data: { id: rent.id, assigneeId: null } },
      { type: 'comment', op: 'upsert', data: { body: 'Paid?', author: { name: 'Deleted user' } } },
    ]);
    expect(await bobsApp.text(`${bobsApp.of(list)}plants.ics`)).toBe(plants);
    expect(Object.values((await bobsApp.sync(bobsApp.of(list), token)).found)).not.toContain(404);
    expect(await bobsApp.find(bobsApp.of(list), 0, 'd:owner')).toEqual({
      [bobsApp.of(list)]: { 'd:owner': expect.stringContaining(`/principals/${bob.id}/`) },
    });
  });

  it('gives each list to the heir, or else to the enabled editor or viewer who joined it first', async () => {
    const { signUp } = await startShared();
    const root = await signUp('root', 'admin');
    const [ann, bob, cy, dee, off] = await Promise.all([
      signUp('ann'),
      signUp('bob'),
      signUp('cy'),
      signUp('dee'),
      signUp('off'),
    ]);
    const lists = {
      Heir: [
        [bob, 'editor'],
        [dee, 'viewer'],
      ],
      'Bob first': [
        [off, 'editor'],
        [bob, 'editor'],
        [cy, 'editor'],
      ],
      'Cy first': [
        [cy, 'editor'],
        [bob, 'editor'],
      ],
      Editor: [
        [bob, 'viewer'],
        [cy, 'editor'],
      ],
      Viewer: [
        [off, 'editor'],
        [bob, 'viewer'],
      ],
      Disabled: [[off, 'viewer']],
      Private: [],
    } as const;
    for (const [name, guests] of Object.entries(lists)) {
      const list = await ann.ok('POST', '/lists', { name });
      for (const [guest, role] of guests) await share(ann, list, guest, role);
    }
    const { key } = await off.ok('POST', '/api-keys', { name: 'Key', scope: 'read' });
    await root.ok('PATCH', `/users/${off.id}`, { disabled: true });

    await root.ok('DELETE', `/users/${ann.id}?heir=${dee.id}`);

    await root.ok('PATCH', `/users/${off.id}`, { disabled: false });
    const owned = [bob, cy, dee, off.as(key)].map(async (person) =>
      (await person.read('/lists')).flatMap((list: any) => (list.role === 'owner' ? list.name : [])),
    );
    expect(await Promise.all(owned)).toEqual([
      ['Inbox', 'Bob first', 'Viewer'],
      ['Inbox', 'Cy first', 'Editor'],
      ['Inbox', 'Heir'],
      ['Inbox', 'Disabled'],
    ]);
  });

  it('counts the lists in a dry run, and changes nothing for that or for a wrong heir', async () => {
    const { ann, bob, signUp } = await sharedList(startShared);
    const [root, off] = [await signUp('root', 'admin'), await signUp('off')];
    await root.ok('PATCH', `/users/${off.id}`, { disabled: true });
    const invited = await ann.ok('POST', '/lists', { name: 'Only invited' });
    await ann.ok('POST', `/lists/${invited.id}/invitations`, { email: root.email, role: 'editor' });
    await share(bob, await bob.ok('POST', '/lists', { name: "Bob's" }), ann);
    const before = await ann.read('/lists');

    const preview = { status: 200, body: { handedOver: 1, deleted: 2 } };
    expect(await ann.delete('/users/me?dryRun=true')).toMatchObject(preview);
    expect(await root.delete(`/users/${ann.id}?dryRun=true&heir=${bob.id}`)).toMatchObject(preview);
    expect(refusal(await root.delete('/users/me?dryRun=true'))).toEqual([409, 'last_admin']);
    expect(refusal(await ann.delete('/users/me?dryRun=yes'))).toEqual([400, 'invalid_input', 'dryRun']);
    for (const heir of [ann.id, off.id, 99_999, 'bob'])
      expect(refusal(await ann.delete(`/users/me?heir=${heir}`))).toEqual([400, 'invalid_input', 'heir']);

    expect(await ann.read('/lists')).toEqual(before);
    expect(await ann.delete('/users/me?dryRun=false')).toMatchObject({ status: 204, text: '' });
  });

  it('keeps a list that is handed to the account while it is being deleted', async () => {
    const { app, ann, bob, listId } = await sharedList(start);
    const todo = await ann.add('Stays', { listId });
    app
      .get(Events)
      .on(UserLeaving, () => ann.ok('PATCH', `/lists/${listId}/members/${bob.id}`, { role: 'owner' }));

    await bob.ok('DELETE', '/users/me');

    expect(await ann.read(`/lists/${listId}`)).toMatchObject({ role: 'owner' });
    expect(await ann.read(todo.url)).toEqual(todo);
  });

  it('works from the command line', async () => {
    const { ann, bob, list, database, signUp } = await sharedList(start);
    const cy = await signUp('cy');
    await share(ann, list, cy, 'viewer');
    const run = (...flags: string[]) =>
      tickbox(['user', 'delete', ann.email, '--database', database, ...flags]);
    const counts = 'Lists handed over: 1. Lists deleted: 1.\n';

    expect((await run('--heir', 'typo@example.com')).stderr).toContain('No account has the address typo@');
    expect((await run('--dry-run')).stdout).toBe(`Would delete ann@example.com. ${counts}`);
    expect((await run('--heir', cy.email)).stdout).toBe(`Deleted ann@example.com. ${counts}`);

    expect(await ann.status('/lists')).toBe(401);
    expect(await bob.read(`/lists/${list.id}/members`)).toMatchObject([
      { userId: bob.id, role: 'editor' },
      { userId: cy.id, role: 'owner' },
    ]);
  });
});
