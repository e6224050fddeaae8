// What a CalDAV client's sync costs, in a list of 1,000 todos and one of 10,000.
import { sampleTodos } from './data.js';
import { figure, median, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';
import { davOf, multigetOf, syncOf, vtodo } from './worst/caldav.js';
import { userOf } from './worst/user.js';

async function prepare(count) {
  const server = await startTickbox(`${directory}/caldav-${count}.sqlite`);
  const user = await userOf(server, 'phone');
  const listId = await user.store(sampleTodos(count).map((todo) => ({ ...todo, listId: undefined })));
  const { headers, home } = await davOf(user);
  const calendar = `${home}list-${listId}/`;
  await server.stop();

  // Started anew, so that the memory is the sync's and not the import's.
  const fresh = await startTickbox(`${directory}/caldav-${count}.sqlite`);
  const send = async (method, path, body, more) => {
    const response = await fetch(fresh.url + path, { method, body, headers: { ...headers, ...more } });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return response.text();
  };
  let token = '';
  /** As DAVx5 does it: the names of what has changed, and then their texts. */
  async function sync(expected) {
    const changes = await send('REPORT', calendar, syncOf(token));
    token = /<d:sync-token>(.*)<\/d:sync-token>/.exec(changes)[1];
    const hrefs = Array.from(changes.matchAll(/<d:href>(.*?)</g), ([, href]) => href);
    const texts = hrefs.length > 0 ? await send('REPORT', calendar, multigetOf(hrefs)) : '';
    if (texts.split('BEGIN:VTODO').length - 1 !== expected) throw new Error('The sync is not whole.');
  }
  fresh.resetPeakMemory();
  const first = await timed(() => sync(count));
  return {
    count,
    server: fresh,
    calendar,
    send,
    sync,
    first,
    peak: fresh.peakMemory(),
    times: [[], [], [], []],
  };
}

const CTAG =
  '<propfind xmlns="DAV:"><prop><getctag xmlns="http://calendarserver.org/ns/"/></prop></propfind>';
const sizes = [await prepare(1000), await prepare(10_000)];
for (let round = 0; round < 110; round++) {
  for (const { calendar, send, sync, times } of sizes) {
    const steps = [
      () => send('PROPFIND', calendar, CTAG, { depth: '0' }),
      () => sync(0),
      () =>
        send('PUT', `${calendar}a.ics`, vtodo('a', `SUMMARY:Round ${round}`), {
          'content-type': 'text/calendar',
        }),
      () => sync(1),
    ];
    for (const [index, step] of steps.entries()) times[index].push(await timed(step));
  }
}
printTable(
  'CalDAV',
  [
    'Todos',
    'First sync, s',
    'Its peak, MB',
    'Poll by ctag, ms',
    'Poll by token, ms',
    'PUT, ms',
    'Syncing one change, ms',
  ],
  sizes.map(({ count, first, peak, times }) =>
    [count, first / 1000, peak, ...times.map((each) => median(each.slice(10)))].map(figure),
  ),
);
for (const { server } of sizes) await server.stop();
