import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { start } from '../support/app.js';
import { scratch } from '../support/scratch.js';

const title = `Café; ${'牛乳, '.repeat(30)}\\ end`;

async function exported(format: string) {
  const { api } = await start();
  const { id: listId } = await api.ok('POST', '/lists', { name: 'My home' });
  await api.add(title, {
    listId,
    labels: ['bills'],
    priority: 'high',
    due: '2027-07-01T07:00:00Z',
    timeZone: 'Europe/Berlin',
    recurrence: 'FREQ=WEEKLY',
  });
  await api.add('x marks +the spot', { due: '2027-03-01' });
  return (await api.get(`/export?format=${format}`)).text;
}

it("Python's icalendar reads the ics", async () => {
  const script = `import icalendar, json, sys
todos = icalendar.Calendar.from_ical(sys.stdin.buffer.read()).walk('VTODO')
print(json.dumps([[t['SUMMARY'], t.decoded('DUE').isoformat(), t.get('RRULE', {}).get('FREQ'), t.errors] for t in todos]))`;
  expect(
    JSON.parse(execFileSync('/usr/bin/python3', ['-c', script], { input: await exported('ics') }).toString()),
  ).toEqual([
    ['x marks +the spot', '2027-03-01', null, []],
    [title, '2027-07-01T09:00:00+02:00', ['WEEKLY'], []],
  ]);
});

it('todotxt-cli reads the todo.txt', async () => {
  const directory = scratch();
  writeFileSync(`${directory}/todo.txt`, await exported('todotxt'));
  writeFileSync(
    `${directory}/config`,
    ['TODO_DIR=', 'TODO_FILE=todo.txt', 'DONE_FILE=done.txt', 'REPORT_FILE=report.txt']
      .map((line) => `export ${line.replace('=', `=${directory}/`)}`)
      .join('\n'),
  );
  const run = (command: string) =>
    execFileSync('todo-txt', ['-p', '-d', `${directory}/config`, command]).toString();
  expect([run('listproj'), run('listcon'), run('listpri')]).toEqual([
    '+My_home\n',
    '@bills\n',
    expect.stringMatching(/^2 \(A\) .*Café.*1 of 2 tasks/s),
  ]);
});
