import { describe, expect, it } from 'vitest';
import { shareServer } from './support/app.js';
import { anInstant, refusal } from './support/client.js';
import { share, sharedList } from './support/sharing.js';

const startShared = shareServer();

describe('the inbox', () => {
  it('cannot be deleted, archived or shared', async () => {
    const { api } = await startShared();
    expect(await api.read('/lists')).toEqual([
      { id: 1, name: 'Inbox', color: null, archived: false, inbox: true, version: 1, role: 'owner' },
    ]);
    for (const answer of [
      await api.delete('/lists/1'),
      await api.patch('/lists/1', { archived: true }),
      await api.post('/lists/1/invitations', { email: 'a@example.com', role: 'viewer' }),
    ]) {
      expect(refusal(answer)).toEqual([403, 'inbox']);
    }
  });
});

describe('an invitation', () => {
  it('shares nothing until accepted, and reaches only an account that exists now', async () => {
    const { ann, listId, list, signUp } = await sharedList(startShared);
    const cy = await signUp('cy');
    for (const email of ['CY@example.com', 'late@example.com']) {
      expect(await ann.post(`/lists/${listId}/invitations`, { email, role: 'viewer' })).toMatchObject({
        status: 202,
        text: '',
      });
    }
    const invitations = await cy.read('/invitations');

    expect(invitations).toEqual([
      { id: 2, listName: 'Shared', role: 'viewer', from: { id: ann.id, name: 'ann', email: ann.email } },
    ]);
    expect([await cy.status(`/lists/${listId}`), await (await signUp('late')).read('/invitations')]).toEqual([
      404,
      [],
    ]);
    expect(await cy.ok('POST', '/invitations/2/accept')).toEqual({ ...list, role: 'viewer' });
    expect((await cy.read(`/lists/${listId}/members`)).at(-1)).toEqual({
      userId: cy.id,
      name: 'cy',
      email: cy.email,
      role: 'viewer',
    });
  });
});

describe('a shared list', () => {
  it('closes to a removed member at once, and drops their assignments', async () => {
    const { ann, bob, listId, signUp } = await sharedList(startShared);
    const todo = await bob.add('Task', { listId, assigneeId: bob.id });
    expect(refusal(await ann.patch(todo.url, { assigneeId: (await signUp('cy')).id }))).toEqual([
      400,
      'invalid_input',
      'assigneeId',
    ]);
    expect(refusal(await ann.delete(`/lists/${listId}/members/${ann.id}`))).toEqual([403, 'owner']);

    await ann.ok('DELETE', `/lists/${listId}/members/${bob.id}`);
    expect(await bob.status(todo.url)).toBe(404);
    expect(await ann.read(todo.url)).toEqual({
      ...todo,
      assigneeId: null,
      version: 2,
      updatedBy: ann.id,
      updatedAt: anInstant,
    });
  });

  it('is not emptied by a guest who clears their own todos and trash', async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    await ann.add('Live', { listId });
    await bob.ok('DELETE', (await ann.add('Trashed', { listId })).url);
    for (const path of ['/todos', '/trash']) await bob.ok('DELETE', path);
    expect([await ann.titles(), await ann.titles('trashed=true')]).toEqual([['Live'], ['Trashed']]);
  });

  it("leaves its todos in the owner's trash when deleted", async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    const parent = await bob.add('Parent', { listId, assigneeId: bob.id });
    await bob.add('Child', { parentId: parent.id });
    await ann.ok('DELETE', `/lists/${listId}`);

    expect([await ann.titles(), await bob.titles('trashed=true')]).toEqual([[], []]);
    await ann.ok('POST', `${parent.url}/restore`);
    expect(await ann.read('/todos')).toMatchObject([
      { title: 'Parent', listId: 1, assigneeId: null },
      { title: 'Child', listId: 1, parentId: parent.id },
    ]);
  });

  it('stays readable, comments and all, when a guest deletes their account', async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    const todo = await bob.add('Task', { listId, assigneeId: bob.id });
    const comment = await bob.ok('POST', `${todo.url}/comments`, { body: 'Mine' });
    expect(comment).toEqual({
      id: 1,
      todoId: todo.id,
      body: 'Mine',
      author: { id: bob.id, name: 'bob' },
      version: 1,
      createdAt: anInstant,
      updatedAt: anInstant,
    });

    await bob.ok('DELETE', '/users/me');
    expect(await ann.read(todo.url)).toMatchObject({ createdBy: bob.id, assigneeId: null });
    expect(await ann.read(`${todo.url}/comments`)).toEqual([
      { ...comment, author: { id: bob.id, name: 'Deleted user' } },
    ]);
  });
});

describe('moving a todo to another list', () => {
  it('needs edit rights there, and takes subtasks along but not outsiders', async () => {
    const { ann, bob, listId } = await sharedList(startShared);
    const [own, theirs] = [
      await ann.ok('POST', '/lists', { name: 'Own' }),
      await bob.ok('POST', '/lists', { name: 'Theirs' }),
    ];
    const top = await ann.add('Top', { listId });
    const moved = await ann.add('Moved', { parentId: top.id, assigneeId: ann.id });
    const child = await ann.add('Child', { parentId: moved.id, assigneeId: bob.id });
    await ann.ok('DELETE', (await ann.add('Trashed', { parentId: child.id })).url);

    expect((await ann.patch(moved.url, { listId: theirs.id })).status).toBe(404);
    await share(bob, theirs, ann, 'viewer');
    expect((await ann.patch(moved.url, { listId: theirs.id })).status).toBe(403);
    await ann.change(moved, { listId: own.id });
    expect(await ann.read(`/todos?listId=${own.id}`)).toMatchObject([
      { title: 'Moved', parentId: null, assigneeId: ann.id },
      { title: 'Child', parentId: moved.id, assigneeId: null },
    ]);
    expect([await bob.titles(), await bob.titles('trashed=true')]).toEqual([['Top'], []]);
  });
});

describe('handing a list over', () => {
  it('makes a member its owner, whose list then outlives the former one', async () => {
    const { ann, bob, list, listId } = await sharedList(startShared);
    const todo = await ann.add('Stays', { listId });
    const path = `/lists/${listId}/members/${bob.id}`;
    const { key } = await ann.ok('POST', '/api-keys', { name: 'Script', scope: 'write' });
    expect(refusal(await ann.as(key).patch(path, { role: 'owner' }))).toEqual([403, 'key_not_allowed']);

    await ann.ok('PATCH', path, { role: 'owner' });

    expect(await ann.read(`/lists/${listId}`)).toMatchObject({ name: list.name, role: 'editor' });
    await ann.ok('DELETE', '/users/me');
    expect(await bob.read(`/lists/${listId}`)).toMatchObject({ role: 'owner' });
    expect(await bob.read(todo.url)).toEqual(todo);
  });
});
