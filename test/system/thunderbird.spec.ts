import { expect, it, vi } from 'vitest';
import { annWithDav } from '../support/dav.js';
import { startThunderbird } from '../support/thunderbird.js';

/** What "New Calendar, On the Network" does. */
const SUBSCRIBE = `
  const [url, name, key] = args;
  const found = [...(await cal.provider.detection.detect(name, key, url, true, [], {})).values()].flat();
  const calendar = found.find((each) => each.name === 'Home');
  calendar.setProperty('cache.enabled', true);
  cal.manager.registerCalendar(calendar);
  kept.calendar = cal.manager.getCalendarById(calendar.id);
  const { ITEM_FILTER_TYPE_TODO, ITEM_FILTER_COMPLETED_ALL } = Ci.calICalendar;
  kept.list = () => kept.calendar.getItemsAsArray(ITEM_FILTER_TYPE_TODO | ITEM_FILTER_COMPLETED_ALL, 0, null, null);
  kept.find = async (title) => (await kept.list()).find((todo) => todo.title === title && !todo.isCompleted);
  return found.map((each) => each.name).sort();`;

const SHOW_OPEN = `
  kept.calendar.refresh();
  const toUtc = (time) => time.getInTimezone(cal.dtz.UTC).icalString;
  return (await kept.list())
    .filter((todo) => !todo.isCompleted)
    .map((todo) => [todo.title, toUtc(todo.dueDate), ...todo.getAlarms().map((alarm) => toUtc(alarm.alarmDate))].join(' '))
    .sort();`;

/** Edits one occurrence of "Bins", counted from its first, as the task dialog does. */
const editOccurrence = (index: number, edit: string) => `
  const series = await kept.find('Bins');
  const before = series.recurrenceInfo.getOccurrences(...['20370101', '20380101'].map((day) => cal.createDateTime(day)), 5)[${index}];
  const after = before.clone();
  const moveTo = (time) => (after.entryDate = after.dueDate = cal.createDateTime(time));
  ${edit};
  await kept.calendar.modifyItem(after, before);`;

it('Thunderbird finds the lists, adds todos, and moves and completes single occurrences', async () => {
  const { api, ann, dav, newList } = await annWithDav();
  const { listId, todos } = await newList('Home');
  const bins = await ann.add('Bins', {
    listId,
    due: '2037-03-02T08:00:00Z',
    recurrence: 'FREQ=WEEKLY;UNTIL=20370323',
  });
  const run = await startThunderbird();
  const expectShown = (...open: string[]) =>
    vi.waitFor(async () => expect(await run(SHOW_OPEN)).toEqual(open), { timeout: 30_000, interval: 500 });

  expect(await run(SUBSCRIBE, `${api.url}/dav/`, ann.email, dav.key)).toEqual(['Home', 'Inbox']);
  await expectShown('Bins 20370302T080000Z');
  await ann.ok('POST', `${bins.url}/reminders`, { minutesBefore: 30 });
  await expectShown('Bins 20370302T080000Z 20370302T073000Z');

  await run(editOccurrence(2, "moveTo('20370317T080000Z'); after.title = 'Late'"));
  await expectShown('Bins 20370302T080000Z 20370302T073000Z', 'Late 20370317T080000Z');
  await run(editOccurrence(0, "moveTo('20370304T080000Z')"));
  await expectShown('Bins 20370304T080000Z 20370304T073000Z', 'Late 20370317T080000Z');
  await run(editOccurrence(0, 'after.isCompleted = true'));
  await expectShown('Bins 20370309T080000Z 20370309T073000Z', 'Late 20370317T080000Z');
  await run(editOccurrence(0, 'after.isCompleted = true'));
  await expectShown('Bins 20370323T080000Z 20370323T073000Z', 'Late 20370317T080000Z');

  await run(`
    const { CalTodo } = ChromeUtils.importESModule('resource:///modules/CalTodo.sys.mjs');
    const todo = Object.assign(new CalTodo(), { title: 'Größe', dueDate: cal.createDateTime('20370401T100000Z') });
    await kept.calendar.addItem(todo);
    await kept.calendar.deleteItem(await kept.find('Late'));`);
  await ann.change((await todos()).at(-1), { title: 'Milk' });
  await expectShown('Bins 20370323T080000Z 20370323T073000Z', 'Milk 20370401T100000Z');
  expect(
    (await todos()).map(({ title, due, completed }) => `${title} ${due.slice(5, 10)} ${completed}`),
  ).toEqual(['Bins 03-04 true', 'Bins 03-09 true', 'Bins 03-23 false', 'Milk 04-01 false']);
});
