import { describe, expect, it } from 'vitest';
import { start } from '../support/app.js';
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

const { openPage, localApp } = shareBrowser();

describe('the web app loses nothing', () => {
  it('saves what is being typed on Back and on a reload', async () => {
    const { api, page } = await localApp(['Ant']);
    await row(page, 'Ant').click();
    await field(page, 'Notes').fill('Before Back');
    await page.goBack();
    await field(page, 'Notes').waitFor({ state: 'detached' });
    await eventually(() => api.read('/todos/1')).toMatchObject({ notes: 'Before Back' });

    await field(page, 'Add a todo').fill('Half a todo');
    await row(page, 'Ant').click();
    await field(page, 'Write a comment').fill('Half a comment');
    await field(page, 'Title').fill('Before the reload');
    await page.reload();
    await eventually(api.titles).toEqual(['Before the reload']);
    expect(await field(page, 'Write a comment').inputValue()).toBe('Half a comment');
    expect(await field(page, 'Add a todo').inputValue()).toBe('Half a todo');
  });

  it('keeps todos that are added while a request hangs, and stores each once, even a day later', async () => {
    const { api, page } = await localApp();
    await page.route('**/todos/quick', (route) => route.fetch(), { times: 1 });
    for (const title of ['One', 'Two', 'Three']) await enter(page, 'Add a todo', title);
    await eventually(api.titles).toEqual(['One']);
    await page.reload();
    await titlesOn(page).toEqual(['One', 'Two', 'Three']);

    // A day on, the server no longer knows the key.
    const withoutKey = { 'content-type': 'application/json' };
    await page.route('**/todos/quick', (route) => route.fetch({ headers: withoutKey }), { times: 1 });
    await enter(page, 'Add a todo', 'Four !high');
    await eventually(api.titles).toContain('Four');
    await page.clock.setSystemTime(Date.now() + 25 * 3_600_000);
    await page.reload();
    await enter(page, 'Add a todo', 'Five');
    await eventually(api.titles).toEqual(['One', 'Two', 'Three', 'Four', 'Five']);
  });

  it('keeps the labels of two people who each add one', async () => {
    const { api, page } = await localApp(['Ant']);
    await page.route(
      '**/todos/batch',
      async (route) => {
        await api.patch('/todos/1', { labels: ['theirs'] });
        await route.continue();
      },
      { times: 1 },
    );
    await row(page, 'Ant').click();
    await enter(page, 'Add a label', 'mine');
    await eventually(() => api.read('/todos/1')).toMatchObject({ labels: ['theirs', 'mine'] });
  });

  it('holds on to a conflict that is not answered, and to text for a todo that has gone', async () => {
    const { api, page } = await localApp(['Ant', 'Bee']);
    await page.context().setOffline(true);
    await row(page, 'Ant').click();
    await field(page, 'Notes').fill('Mine');
    await row(page, 'Bee').click();
    await enter(page, 'Write a comment', 'Too late');
    await button(page, 'Close').click();
    await api.patch('/todos/1', { notes: 'Theirs' });
    await api.delete('/todos/2');
    await page.context().setOffline(false);
    await page.getByText('Not saved.', { exact: false }).first().waitFor();

    const later = await page.context().newPage();
    await page.close();
    await later.goto(api.url);
    await button(later, 'Review').click();
    await button(later, 'Keep both').click();
    await button(later, 'Keep in my inbox').click();
    await eventually(() => api.read('/todos')).toMatchObject([
      { title: 'Ant', notes: 'Theirs\n\nMine' },
      { title: 'Bee', notes: 'Too late' },
    ]);
    expect(await button(later, 'Review').count()).toBe(0);
  });

  it('counts a double click once, and undoes the last action first', async () => {
    const { api, page } = await localApp(['Ant', 'Bee', 'Cat', 'Dog']);
    await row(page, 'Ant').getByRole('checkbox').dblclick();
    await titlesOn(page).toEqual(['Bee', 'Cat', 'Dog']);
    await button(page, 'Delete Bee').dblclick();
    await titlesOn(page).toEqual(['Cat', 'Dog']);
    await row(page, 'Cat').click();
    await button(page, 'High').click();
    await eventually(() => api.titles('priority=high')).toEqual(['Cat']);

    await press(page, 'Control+z');
    await eventually(() => api.titles('priority=high')).toEqual([]);
    expect(await api.titles('completed=false')).toEqual(['Cat', 'Dog']);
    await press(page, 'Control+z', 'Control+z');
    await eventually(() => api.titles('completed=false')).toEqual(['Ant', 'Bee', 'Cat', 'Dog']);
  });

  it("shows where a new todo went, and offers the device's time zone", async () => {
    const { api } = await start();
    const operations = Array.from({ length: 60 }, (_, n) => ({ op: 'create', data: { title: `Todo ${n}` } }));
    await api.ok('POST', '/todos/batch', { operations });
    const page = await openPage(api.url, { timezoneId: 'Asia/Tokyo' });
    await button(page, 'Use Tokyo').click();
    await button(page, 'Use Tokyo').waitFor({ state: 'detached' });

    await enter(page, 'Add a todo', 'Last of all');
    await eventually(async () => (await row(page, 'Last of all').boundingBox())!.y).toBeLessThan(780);
    await visit(page, 'Today');
    await enter(page, 'Add a todo', 'Dentist tomorrow 9am');
    await page.getByText('Added to Inbox, due Tomorrow 9:00').waitFor();
    await button(page, 'Show').click();
    expect(await field(page, 'Title').inputValue()).toBe('Dentist');
    await eventually(() => api.read('/todos?q=Dentist')).toMatchObject([
      { due: expect.stringContaining('T00:00:00') },
    ]);
  });
});
