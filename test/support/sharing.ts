import { type Person, start, type Started } from './app.js';

export async function share(owner: Person, list: { id: number }, guest: Person, role = 'editor') {
  await owner.ok('POST', `/lists/${list.id}/invitations`, { email: guest.email, role });
  const invitations = await guest.read('/invitations');
  await guest.ok('POST', `/invitations/${invitations.at(-1).id}/accept`);
}

/** Ann's list, which Bob may edit. Pass the `start` of a shared server to make it there. */
export async function sharedList(startServer: () => Promise<Started> = start) {
  const started = await startServer();
  const [ann, bob] = [await started.signUp('ann'), await started.signUp('bob')];
  const list = await ann.ok('POST', '/lists', { name: 'Shared' });
  await share(ann, list, bob);
  return { ...started, ann, bob, list, listId: list.id as number };
}
