// Writes to a whole list, trash or account. Each has a user of its own, since it uses its data up.
import { sampleTodos } from '../data.js';
import { times } from './user.js';

const SIZE = 30_000;

async function ownerOfBigList(signUp, name) {
  const owner = await signUp(name);
  return { owner, listId: await owner.store(sampleTodos(SIZE)) };
}

async function invited(signUp, name) {
  const { owner, listId } = await ownerOfBigList(signUp, `${name}-host`);
  const guest = await signUp(name);
  await owner.must('POST', `/lists/${listId}/invitations`, { email: guest.email, role: 'editor' });
  const [invitation] = await guest.must('GET', '/invitations');
  return { guest, listId, accept: `/invitations/${invitation.id}/accept` };
}

/** Weekly todos, each with 499 subtasks, and a batch that completes them all. */
const completing =
  (count) =>
  async ({ signUp }) => {
    const user = await signUp(`completing-${count}`);
    const families = times(count, (index) => [
      { id: `p${index}`, title: `Weekly ${index}`, due: '2027-01-04', recurrence: 'FREQ=WEEKLY' },
      ...times(499, (step) => ({ parentId: `p${index}`, title: `Step ${step}` })),
    ]);
    const listId = await user.store(families.flat());
    const parents = await user.must('GET', `/todos?listId=${listId}&parentId=none`);
    const operations = parents.map(({ id }) => ({ op: 'update', id, data: { completed: true } }));
    return user.ready('POST', '/todos/batch', { operations });
  };

export const BULK = {
  'completing 10 todos of 499 subtasks': completing(10),
  'completing 50 todos of 499 subtasks': completing(50),
  'deleting a big list': async ({ signUp }) => {
    const { owner, listId } = await ownerOfBigList(signUp, 'list');
    return owner.ready('DELETE', `/lists/${listId}`);
  },
  'DELETE /todos': async ({ signUp }) => {
    const { owner } = await ownerOfBigList(signUp, 'todos');
    return owner.ready('DELETE', '/todos');
  },
  'renaming a label on 100,000 todos': async ({ signUp }) => {
    const user = await signUp('label');
    await user.store(sampleTodos(100_000).map((todo) => ({ ...todo, labels: [...todo.labels, 'old'] })));
    return user.ready('PATCH', '/labels/old', { name: 'new' });
  },
  'emptying a big trash': async ({ signUp }) => {
    const user = await signUp('trash');
    await user.store(sampleTodos(SIZE).map((todo) => ({ ...todo, deletedAt: new Date().toISOString() })));
    return user.ready('DELETE', '/trash');
  },
  'accepting an invitation to a big list': async ({ signUp }) => {
    const { guest, accept } = await invited(signUp, 'joining');
    return guest.ready('POST', accept);
  },
  'leaving a big list': async ({ signUp }) => {
    const { guest, listId, accept } = await invited(signUp, 'leaving');
    await guest.must('POST', accept);
    const { id } = await guest.must('GET', '/users/me');
    return guest.ready('DELETE', `/lists/${listId}/members/${id}`);
  },
  'deleting an account': async ({ signUp }) => {
    const { owner } = await ownerOfBigList(signUp, 'account');
    return owner.ready('DELETE', '/users/me');
  },
};
