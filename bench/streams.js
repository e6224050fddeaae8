// The time from sending a write until each of 1,000 open streams has its event.
import { once } from 'node:events';
import { get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { figure, median, percentile, printTable } from './report.js';
import { directory, startTickbox } from './server.js';

const [STREAMS, WRITES] = [1000, 50];
const rows = [];

for (const users of [1, 20]) {
  const server = await startTickbox(`${directory}/streams-${users}.sqlite`);
  const list = await (await server.call('/lists', { name: 'Shared' })).json();
  const tokens = [server.headers.authorization];
  while (tokens.length < users) {
    const email = `member${tokens.length}@example.com`;
    const member = await server.signUp(email);
    await server.call(`/lists/${list.id}/invitations`, { email, role: 'viewer' });
    await fetch(`${server.url}/invitations/${tokens.length}/accept`, {
      method: 'POST',
      headers: { authorization: member },
    });
    tokens.push(member);
  }

  let [sentAt, delays] = [0, []];
  for (let index = 0; index < STREAMS; index++) {
    const [response] = await once(
      get(`${server.url}/events`, { headers: { authorization: tokens[index % users] } }),
      'response',
    );
    response.on('data', (chunk) => chunk.includes('data: ') && delays.push(performance.now() - sentAt));
  }
  for (let write = -5; write < WRITES; write++) {
    if (write === 0) delays = [];
    const expected = delays.length + STREAMS;
    sentAt = performance.now();
    await server.call('/todos', { title: 'Live', listId: list.id });
    while (delays.length < expected) {
      if (performance.now() - sentAt > 30_000) throw new Error('A stream missed its event.');
      await sleep(50);
    }
  }
  rows.push([users, figure(median(delays)), figure(percentile(delays, 0.99)), server.memory()]);
  await server.stop();
}
printTable('1,000 event streams, all on one list', ['Users', 'Median, ms', 'p99, ms', 'MB'], rows);
