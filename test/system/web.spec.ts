import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';

import {
  button,
  enter,
  eventually,
  field,
  press,
  row,
  shareBrowser,
  titlesOn,
  visit,
} from '../support/browser.js';

const { localApp } = shareBrowser();

describe('the web app', () => {
  it('adds a todo, shows markup as text, and edits every detail', async () => {
    const { api, page } = await localApp();
    const markup = '<img src=x onerror=alert(1)>';
    await enter(page, 'Add a todo', `${markup} tomorrow @café !high`);
    await titlesOn(page).toEqual([markup]);
    await row(page, markup).click();
    await enter(page, 'Title', 'Plain');
    await field(page, 'Notes').fill('Some nötes');
    await field(page, 'Due date').fill('2031-07-01');
    await button(page, 'Add time').click();
    await field(page, 'Due time').fill('09:00');
    await field(page, 'Repeat').selectOption('Every week');
    await field(page, 'Start date').fill('2031-06-01');
    await button(page, 'Low').click();
    await enter(page, 'Add a label', 'second');
    await enter(page, 'Add a subtask', 'Step');
    await enter(page, 'Write a comment', 'Hello');

    await button(page, 'Edit comment').click();
    await enter(page, 'Your comment', 'Hello again');

    await eventually(() => api.read('/todos/1/comments')).toMatchObject([{ body: 'Hello again' }]);
    expect(await api.read('/todos')).toMatchObject([
      {
        title: 'Plain',
        notes: 'Some nötes',
        due: '2031-06-30T20:15:00.000Z',
        start: '2031-06-01',
        recurrence: 'FREQ=WEEKLY',
        skipMissed: true,
        priority: 'low',
        labels: ['café', 'second'],
      },
      { title: 'Step', parentId: 1 },
    ]);
    for (const [view, titles] of [
      ['Upcoming', ['Plain']],
      ['Today', []],
      ['café', ['Plain']],
      ['Search', []],
    ] as const) {
      await visit(page, view);
      await titlesOn(page).toEqual(titles);
    }
    await field(page, 'Search').fill('NOTES');
    await titlesOn(page).toEqual(['Plain']);
  });

  it('reorders by keyboard and by drag, and undoes completing and deleting', async () => {
    const { api, page } = await localApp(['Ant', 'Bee', 'Cat']);
    await press(page, 'ArrowDown', 'Alt+ArrowDown', 'Alt+ArrowDown');
    await eventually(api.titles).toEqual(['Bee', 'Cat', 'Ant']);
    await row(page, 'Cat').dragTo(row(page, 'Bee'), { targetPosition: { x: 100, y: 4 } });
    await eventually(api.titles).toEqual(['Cat', 'Bee', 'Ant']);

    await page.locator('.row-main').first().focus();
    await press(page, 'x', 'Delete');
    await titlesOn(page).toEqual(['Ant']);
    await visit(page, 'Completed');
    await titlesOn(page).toEqual(['Cat']);
    await visit(page, 'Trash');
    await titlesOn(page).toEqual(['Bee']);
    await press(page, 'z', 'z', '1');
    await titlesOn(page).toEqual(['Cat', 'Bee', 'Ant']);
    await eventually(() => api.titles('completed=false')).toEqual(['Cat', 'Bee', 'Ant']);

    await page.locator('.row-main').last().press(']');
    await eventually(() => api.titles('parentId=2')).toEqual(['Ant']);
    await press(page, '[');
    await eventually(() => api.titles('parentId=2')).toEqual([]);
  });

  it('undoes a repeating todo without doubling or ending its series', async () => {
    const { api, page } = await localApp();
    await api.add('Daily', { due: '2031-01-01', recurrence: 'FREQ=DAILY' });
    const openDueDates = () =>
      eventually(async () => (await api.read('/todos?completed=false')).map((todo: any) => todo.due));
    await page.getByRole('checkbox').click();
    await openDueDates().toEqual(['2031-01-02']);
    await button(page, 'Undo').click();
    await openDueDates().toEqual(['2031-01-01']);
    await titlesOn(page).toEqual(['Daily']);
    await page.getByRole('checkbox').click();
    await openDueDates().toEqual(['2031-01-02']);
  });

  it("shows another tab's changes, and keeps what was typed in a conflict", async () => {
    const { api, page } = await localApp();
    const other = await page.context().newPage();
    await other.goto(api.url);
    await enter(other, 'Add a todo', 'Shared');
    await titlesOn(page).toEqual(['Shared']);

    // The save is held back until someone else has written.
    await page.route(
      '**/todos/1',
      async (route) => {
        await api.patch('/todos/1', { notes: 'Theirs' });
        await route.continue();
      },
      { times: 1 },
    );
    await row(page, 'Shared').click();
    await field(page, 'Notes').fill('Mine');
    await page.getByRole('alert').getByText('Theirs', { exact: true }).waitFor();
    expect([await field(page, 'Notes').inputValue(), (await api.read('/todos/1')).notes]).toEqual([
      'Mine',
      'Theirs',
    ]);
    await button(page, 'Keep mine').click();
    await eventually(() => api.read('/todos/1')).toMatchObject({ notes: 'Mine' });
  });

  it('sends an edit once despite a lost connection, and rolls back one that is refused', async () => {
    const { api, page } = await localApp();
    await page.route(
      '**/todos/quick',
      async (route) => {
        await route.fetch();
        await page.context().setOffline(true);
        await route.abort();
      },
      { times: 1 },
    );
    await enter(page, 'Add a todo', 'Answer lost');
    await page.getByText('Offline').waitFor();
    await enter(page, 'Add a todo', 'Typed offline');
    await row(page, 'Typed offline').waitFor();
    await page.context().setOffline(false);
    await titlesOn(page).toEqual(['Answer lost', 'Typed offline']);

    await enter(page, 'Add a todo', 'x'.repeat(1001));
    await page.getByText('Not saved. Title must be at most 1000').waitFor();
    await eventually(() => field(page, 'Add a todo').inputValue()).toHaveLength(1001);
    await eventually(() => page.locator('.row').count()).toBe(2);
    expect(await api.titles()).toEqual(['Answer lost', 'Typed offline']);
  });

  it('previews an import, draws only the visible part of 10,000 todos, and exports', async () => {
    const { api, page } = await localApp();
    const rows = Array.from({ length: 10_000 }, (_, n) => `Todo ${n},03/04/2031`);
    await button(page, 'Import and export').click();
    await field(page, 'File to import').setInputFiles({
      name: 'todos.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(['title,due', ...rows].join('\n')),
    });
    await page.getByLabel('03/04/2027 means').selectOption('3 April');
    await field(page, 'The first todos').getByText('Todo 19').waitFor();
    expect(await api.titles()).toEqual([]);
    await button(page, 'Import 10,000 todos').click();

    await page.getByRole('link', { name: 'Inbox 10,000' }).waitFor();
    await page.locator('.row-main').first().press('End');
    await eventually(() => page.locator(':focus').textContent()).toContain('Todo 9999');
    expect(await page.locator('.row').count()).toBeLessThan(60);

    await button(page, 'Import and export').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'todo.txt').click()]);
    expect([download.suggestedFilename(), await text(await download.createReadStream())]).toEqual([
      'todo.txt',
      expect.stringMatching(/Todo 9999 due:2031-04-03\n$/),
    ]);
  });
});
