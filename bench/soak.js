// Ten minutes of mixed load, with the memory at the end of each.
import { sampleFile } from './data.js';
import { load, TODOS, WORK } from './load.js';
import { directory, startTickbox } from './server.js';

const server = await startTickbox(`${directory}/soak.sqlite`);
await server.call('/import', sampleFile(TODOS));
const works = Object.values(WORK);
const minutes = [];
let [turn, requests, failures] = [0, 0, 0];
while (minutes.length < 10) {
  const result = await load(server, (target) => works[turn++ % works.length](target), 60);
  requests += result.rate * 60;
  failures += result.failures;
  minutes.push(server.memory());
}
console.log(
  `\nSoak: ${Math.round(requests)} requests, ${failures} failures. MB by the minute: ${minutes.join(', ')}.`,
);
await server.stop();
