// The time of one page of 50, at 10,000 todos and at 100,000.
import { cursorAfter, SORTS } from '../dist/todos/querying/todo-sort.js';
import { sampleFile } from './data.js';
import { figure, median, percentile, printTable, timed } from './report.js';
import { directory, startTickbox } from './server.js';

const FILTERS = [
  'listId=3',
  'completed=true',
  'completed=false',
  'label=label7',
  'dueFrom=2027-06-01&dueTo=2027-06-30',
  'dueFrom=2027-06-01&dueTo=2027-06-30&sort=due',
  'q=dentist',
  'q=dentist+invoice+milk',
  'q=nowhere',
];

async function prepare(count) {
  const server = await startTickbox(`${directory}/scale-${count}.sqlite`);
  await server.call('/import', sampleFile(count));
  const queries = {};
  for (const sort of SORTS) {
    // The last 51 in a sort are the first 51 in its reverse, but for undated todos, which are last in both.
    const reverse = sort.startsWith('-') ? sort.slice(1) : `-${sort}`;
    const undated = sort.endsWith('due');
    const tail = await (
      await server.call(
        `/todos?limit=1000&sort=${undated ? `${sort === 'due' ? '-' : ''}createdAt` : reverse}`,
      )
    ).json();
    const edge = tail.filter(({ due }) => !undated || !due)[50];
    queries[`sort=${sort}, first`] = `sort=${sort}`;
    queries[`sort=${sort}, last`] = `sort=${sort}&cursor=${cursorAfter(edge, sort)}`;
  }
  for (const filter of FILTERS) queries[filter] = filter;
  return { server, queries };
}

const sizes = [await prepare(10_000), await prepare(100_000)];
const rows = [];
for (const name of Object.keys(sizes[0].queries)) {
  const times = [[], []];
  for (let round = 0; round < 70; round++) {
    for (const [index, { server, queries }] of sizes.entries()) {
      let response, page;
      const time = await timed(
        async () => (page = await (response = await server.call(`/todos?limit=50&${queries[name]}`)).json()),
      );
      if (name.endsWith('last') && (page.length !== 50 || response.headers.has('link')))
        throw new Error(`${name} is not the last page.`);
      if (round >= 10) times[index].push(time);
    }
  }
  const [small, large] = times.map(median);
  rows.push([`\`${name}\``, ...[small, large, large / small, percentile(times[1], 0.95)].map(figure)]);
}
printTable('Scale', ['Page', '10,000, ms', '100,000, ms', 'Ratio', 'p95 at 100,000, ms'], rows);
for (const { server } of sizes) await server.stop();
