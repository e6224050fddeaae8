import type { Locator, Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import {
  button,
  enter,
  eventually,
  field,
  PHONE,
  press,
  row,
  shareBrowser,
  titlesOn,
  visit,
} from '../support/browser.js';

const { localApp } = shareBrowser();

const dayIn = (days: number) => new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv');

/** A quick flick: the finger is still moving when it lifts. The timestamps fix its speed, however slow the machine. */
async function dragFinger(page: Page, from: Locator, [right, down]: [number, number]) {
  const { x, y, width, height } = (await from.boundingBox())!;
  const devTools = await page.context().newCDPSession(page);
  const startedAt = Date.now();
  const timeAt = (step: number) => (startedAt + 8 * step) / 1000;
  for (let step = 0; step <= 6; step++) {
    const touchPoints = [{ x: x + width / 2 + (right * step) / 6, y: y + height / 2 + (down * step) / 6 }];
    await devTools.send('Input.dispatchTouchEvent', {
      type: step ? 'touchMove' : 'touchStart',
      touchPoints,
      timestamp: timeAt(step),
    });
  }

  await devTools.send('Input.dispatchTouchEvent', {
    type: 'touchEnd',
    touchPoints: [],
    timestamp: timeAt(7),
  });
}

describe('the web app is quick to use', () => {
  it('marks what quick add understood, un-marks it, completes names, and splits pasted lines', async () => {
    const { api, page } = await localApp();
    const list = await api.ok('POST', '/lists', { name: 'Home office' });
    await api.add('Old', { labels: ['long haul'], listId: list.id });
    await page.getByRole('link', { name: 'long haul' }).waitFor();
    const marks = () => eventually(() => page.locator('mark').allTextContents());

    await field(page, 'Add a todo').pressSequentially('Plan tomorrow !high #ho');
    await press(page, 'Enter', '@', 'h', 'Tab');
    await marks().toEqual(['tomorrow', '!high', '#"Home office"', '@"long haul"']);
    await page.locator('mark').first().click({ force: true });
    await press(page, 'Home');
    await page.keyboard.type('To ');
    await marks().toEqual(['!high', '#"Home office"', '@"long haul"']);
    await press(page, 'Enter');
    await eventually(() => api.read('/todos?q=Plan')).toMatchObject([
      {
        title: 'To Plan tomorrow',
        due: null,
        priority: 'high',
        listId: list.id,
        labels: ['long haul'],
        skipMissed: true,
      },
    ]);

    await page.context().grantPermissions(['clipboard-write']);
    await page.evaluate(
      `navigator.clipboard.writeText(${JSON.stringify('- Eggs\r\n\r\n2. Milk !low\n- [ ] 3 limes')})`,
    );
    await press(page, 'Control+v');
    await button(page, 'Add 3 todos').click();
    await titlesOn(page).toEqual(['Eggs', 'Milk', '3 limes']);
    await button(page, 'Undo').click();
    await eventually(() => api.titles('listId=1')).toEqual([]);
  });

  it('reschedules by key and all that is overdue, postpones and skips a repeat, and builds one', async () => {
    const { api, page } = await localApp(['Plain']);
    await api.add('Late', { due: new Date(`${dayIn(-3)}T09:30`).toISOString() });
    await api.add('Weekly', { due: dayIn(-2), recurrence: 'FREQ=WEEKLY' });
    await titlesOn(page).toEqual(['Plain', 'Late', 'Weekly']);
    await press(page, 'ArrowDown', 'm', '2');
    await button(page, 'Reschedule all').click();
    await press(page, 't');
    await eventually(() => api.read('/todos')).toMatchObject([
      { due: dayIn(1) },
      { due: new Date(`${dayIn(0)}T09:30`).toISOString() },
      { due: dayIn(0), seriesStart: dayIn(-2) },
    ]);
    await button(page, 'Reschedule Weekly').click();
    await button(page, 'Skip this time').click();
    await eventually(() => api.read('/todos/3')).toMatchObject({ due: dayIn(5), completed: false });

    await button(page, 'Reschedule Late').click();
    await field(page, 'Another date').fill('2031-07-08');
    await button(page, 'Set').click();
    await page.goto(`${api.url}/#/todos/2`);
    await field(page, 'Repeat').selectOption('Custom…');
    await field(page, 'Interval').fill('2');
    await field(page, 'Unit').selectOption('months');
    await field(page, 'Day of the month').selectOption('on the 2nd Tue');
    await field(page, 'Ends').selectOption('after a number of times');
    await eventually(() => field(page, 'Next dates').locator('li').allTextContents()).toEqual([
      'Tue, Sep 9, 2031',
      'Tue, Nov 11, 2031',
      'Tue, Jan 13, 2032',
    ]);
    await button(page, 'Save repeat').click();
    await eventually(() => api.read('/todos/2')).toMatchObject({
      recurrence: 'FREQ=MONTHLY;INTERVAL=2;BYDAY=2TU;COUNT=10',
      skipMissed: true,
    });
  });

  it('acts on several todos with one undo, though one of them has gone, and offers to complete subtasks', async () => {
    const { api, page } = await localApp(['Ant', 'Bee', 'Cat', 'Dog']);
    await api.ok('POST', '/lists', { name: 'Zoo' });
    await page.getByRole('link', { name: 'Zoo' }).waitFor();
    await press(page, 'ArrowDown', 'Shift+ArrowDown', 'l');
    await enter(page, 'Find or add a label', 'small');
    await eventually(() => api.titles('label=small')).toEqual(['Ant', 'Bee']);

    await row(page, 'Bee').click({ modifiers: ['Control'] });
    await row(page, 'Dog').click({ modifiers: ['Shift'] });
    await button(page, 'Move').click();
    await button(page, 'Zoo').click();
    await eventually(() => api.titles('listId=2')).toEqual(['Bee', 'Cat', 'Dog']);
    await button(page, 'Undo').click();
    await eventually(() => api.titles('listId=1')).toEqual(['Ant', 'Bee', 'Cat', 'Dog']);

    await page.locator('.row-main').first().focus();
    await press(page, 'Control+a', 'Delete');
    await eventually(api.titles).toEqual([]);
    await press(page, 'z');
    await eventually(api.titles).toEqual(['Ant', 'Bee', 'Cat', 'Dog']);

    await page.route('**/todos/batch', (route) => api.delete('/todos/2').then(() => route.continue()), {
      times: 1,
    });
    await button(page, 'Select todos').click();
    for (const title of ['Ant', 'Bee', 'Cat']) await row(page, title).click();
    await button(page, 'Complete').click();
    await eventually(() => api.titles('completed=true')).toEqual(['Ant', 'Cat']);
    await page.getByText('Not saved.').waitFor();

    await api.add('Pup', { parentId: 4 });
    await titlesOn(page).toEqual(['Dog', 'Pup']);
    await row(page, 'Dog').getByRole('checkbox').click();
    await button(page, 'Complete 1 subtask too').click();
    await eventually(() => api.titles('completed=false')).toEqual([]);
  });

  it('opens a todo by its address, shows Markdown without HTML or images, and renames and deletes a label', async () => {
    const { api, page } = await localApp();
    const notes =
      '# Plan\n**Bold** <b>raw</b> https://example.com/a ![pic](https://example.com/b.png) [no](javascript:alert(1))\n\n| a |\n|--:|\n| 1 |';
    const list = await api.ok('POST', '/lists', { name: 'Work' });
    await api.add('Noted', { notes, labels: ['a/b'], listId: list.id });
    await page.goto('about:blank');
    await page.goto(`${api.url}/#/todos/1`);
    await page.getByRole('heading', { name: 'Work' }).waitFor();
    const shown = page.locator('.markdown');
    await shown.locator('strong').waitFor();
    expect(
      await shown.locator('a').evaluateAll((links) => links.map((link) => link.getAttribute('href'))),
    ).toEqual(['https://example.com/a', 'https://example.com/b.png']);
    expect([await shown.locator('img, b').count(), await shown.textContent()]).toEqual([
      0,
      expect.stringContaining('<b>raw</b>'),
    ]);
    await shown.locator('strong').click();
    await page.keyboard.type('!');
    await button(page, 'High').click({ delay: 50 });
    await eventually(() => api.read('/todos/1')).toMatchObject({ notes: `${notes}!`, priority: 'high' });

    await visit(page, 'a/b');
    await button(page, 'Label settings').click();
    await enter(page, 'Name', 'c d');
    await page.getByRole('heading', { name: 'c d' }).waitFor();
    await titlesOn(page).toEqual(['Noted']);
    await button(page, 'Label settings').click();
    await button(page, 'Delete label').click();
    await eventually(() => api.read('/labels')).toEqual([]);
  });

  it('reorders by touch, swipes to complete and to reschedule, and adds at the bottom of a phone', async () => {
    const { api, page } = await localApp(['Ant', 'Bee', 'Cat'], PHONE);
    await dragFinger(page, row(page, 'Ant').locator('.grip'), [0, 100]);
    await eventually(api.titles).toEqual(['Bee', 'Cat', 'Ant']);
    await dragFinger(page, row(page, 'Ant'), [40, 0]);
    await dragFinger(page, row(page, 'Cat'), [-140, 0]);
    await button(page, 'Tomorrow').tap();
    await dragFinger(page, row(page, 'Bee'), [140, 0]);
    await eventually(() => api.read('/todos')).toMatchObject([
      { title: 'Bee', completed: true },
      { title: 'Cat', due: dayIn(1) },
      { title: 'Ant', completed: false },
    ]);
    expect((await field(page, 'Add a todo').boundingBox())!.y).toBeGreaterThan(680);
  });
});
