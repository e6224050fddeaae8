import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readTodos } from '../../../test/support/reading.js';

describe('a Markdown checklist', () => {
  it('has a todo for each checkbox outside code and comments', async () => {
    expect(await readTodos(readFileSync('test/fixtures/checklist.md'))).toMatchObject({
      format: 'markdown',
      warnings: [
        expect.stringContaining('left out: 2 lines'),
        expect.stringContaining('"Camp" was cancelled'),
      ],
      todos: [
        {
          title: 'Book the ferry for #12',
          labels: ['trip/summer'],
          notes: 'Both ways\nSection: Été',
          completed: false,
        },
        { title: 'Compare `#prices`', labels: [], parent: 'Book the ferry for #12', completed: true },
        { title: 'Camp', parent: undefined, completed: true },
        { title: 'Pack', completed: false, due: '2027-07-01', priority: 'high' },
      ],
    });
  });

  it.each([
    ['A 🔺 📅 2027-03-01', { priority: 'high', due: '2027-03-01' }],
    ['A ⏬\ufe0f ⏳\ufe0f 2027-03-02', { priority: 'low', start: '2027-03-02' }],
    ['A ⏳ 2027-03-02 🛫 2027-03-01', { start: '2027-03-01', notes: 'Scheduled: 2027-03-02' }],
    ['A ➕ 2027-01-01 🔼 #x', { createdAt: '2027-01-01T12:00:00.000Z', priority: 'medium', labels: ['x'] }],
    ['A ✅ 2027-01-02', { completed: false }],
    [
      'A 🔁 every 2 weeks on Monday, Friday when done 📅 2027-03-01',
      { recurrence: 'FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR', repeatFrom: 'completion' },
    ],
    ['A 🔁 every blue moon 📅 2027-03-01', { recurrence: undefined, notes: 'Repeats: every blue moon' }],
    ['A 📅 2027-03-01 ^block-1', { due: '2027-03-01', notes: undefined }],
    ['A 🆔 x1 ⛔ y2,y3', { notes: 'Id: x1\nDepends on: y2,y3' }],
    ['Press 🔼 twice, 📅 soon', { title: 'Press 🔼 twice, 📅 soon', priority: undefined }],
  ])('reads the signs in %s', async (text, todo) => {
    expect((await readTodos(`- [ ] ${text}`)).todos).toMatchObject([{ title: 'A', ...todo }]);
  });

  it('may begin with one block of code and end with another', async () => {
    const { todos } = await readTodos('```\n- [ ] No\n```\n- [ ] Yes\n```\n- [ ] No\n```\n');
    expect(todos).toMatchObject([{ title: 'Yes' }]);
  });

  it('says so when a fence hides the rest', async () => {
    expect((await readTodos('- [ ] A\n```\n- [ ] B')).warnings).toEqual([
      expect.stringContaining('never closed'),
    ]);
  });
});
