import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changedLines, ics, parseIcs, todoLines, valueOf, vtodo } from '../../../../test/support/ical.js';
import { aTodo, NOW } from '../../../../test/support/samples.js';
import type { Todo } from '../../../todos/todo.entity.js';
import { parseRequestBody } from './components.js';
import { renderTodo, updateStoredText } from './rendering.js';
import { parseObject } from './parsed-object.js';
import { takeSnapshot } from './snapshot.js';

const timed = { due: '2027-03-01T08:00:00.000Z', timeZone: 'Europe/Berlin' };

/** The text of a todo that had these values when a client sent it, and now has those too. */
function after(text: string, before: Partial<Todo>, changes: Partial<Todo>) {
  const todo = aTodo({ ...before, ...changes });
  return updateStoredText(todo, takeSnapshot(todo, 'u', null), {
    text,
    baseline: takeSnapshot(aTodo(before), 'u', null),
    version: 2,
    inherited: false,
  });
}

describe("a client's text", () => {
  it.each<[string, string[], Partial<Todo>, Partial<Todo>, string[]]>([
    [
      'a tick',
      ['STATUS:IN-PROCESS', 'PERCENT-COMPLETE:40'],
      {},
      { completed: true, completedAt: NOW },
      ['-STATUS:IN-PROCESS', '+STATUS:COMPLETED', '+COMPLETED:20270301T090000Z'],
    ],
    [
      'an untick',
      ['STATUS:CANCELLED', 'PERCENT-COMPLETE:100'],
      { completed: true },
      { completed: false },
      ['-STATUS:CANCELLED', '-PERCENT-COMPLETE:100', '+STATUS:NEEDS-ACTION'],
    ],
    [
      'new labels',
      ['CATEGORIES:a', 'CATEGORIES:b'],
      { labels: ['a', 'b'] },
      { labels: ['c'] },
      ['-CATEGORIES:a', '-CATEGORIES:b', '+CATEGORIES:c'],
    ],
    [
      'a date that DTSTART repeats',
      ['DTSTART:20270301T080000Z', 'DUE:20270301T080000Z'],
      timed,
      { due: '2027-03-02' },
      [
        '-DTSTART:20270301T080000Z',
        '-DUE:20270301T080000Z',
        '+DTSTART;VALUE=DATE:20270302',
        '+DUE;VALUE=DATE:20270302',
      ],
    ],
    [
      'a date that was a duration',
      ['DTSTART:20270301T070000', 'DURATION:PT2H'],
      { ...timed, start: '2027-03-01T06:00:00.000Z' },
      { due: NOW },
      ['-DURATION:PT2H', '+DUE:20270301T090000Z'],
    ],
    [
      'a new rule',
      ['DUE;VALUE=DATE:20270301'],
      { due: '2027-03-01' },
      { recurrence: 'FREQ=DAILY' },
      ['+DTSTART;VALUE=DATE:20270301', '+RRULE:FREQ=DAILY'],
    ],
    ['a new title beside a refused rule', ['RRULE:FREQ=HOURLY'], {}, { title: 'New' }, ['+SUMMARY:New']],
  ])('changes no more than it must for %s', async (_what, lines, before, changes, expected) => {
    const text = vtodo('u', ...lines);

    expect(changedLines(text, await after(text, before, changes))).toEqual(expected);
  });

  it('gains the time zone that a new rule needs, and keeps its own line breaks', async () => {
    const text = await after(vtodo('u', 'DUE:20270301T080000Z').replaceAll('\r', ''), timed, {
      recurrence: 'FREQ=DAILY',
    });

    expect(text).not.toContain('\r');
    expect(text).toMatch(
      /BEGIN:VTIMEZONE\nTZID:Europe\/Berlin\n.*BEGIN:VTODO.*DUE;TZID=Europe\/Berlin:20270301T090000/s,
    );
  });

  it('gets a higher SEQUENCE at an edit, also where it had none', async () => {
    const texts = [
      await after(vtodo('u'), {}, { title: 'New' }),
      await after(vtodo('u', 'SEQUENCE:4'), {}, { title: 'New' }),
    ];

    expect(texts.map((text) => valueOf(text, 'SEQUENCE'))).toEqual(['1', '5']);
  });

  it('is read in a zone that only it defines', async () => {
    const zone = [
      'BEGIN:VTIMEZONE',
      'TZID:Mine',
      'BEGIN:STANDARD',
      'DTSTART:19700101T000000',
      'TZOFFSETFROM:+0300',
      'TZOFFSETTO:+0300',
      'END:STANDARD',
      'END:VTIMEZONE',
    ];

    expect(
      (await parseIcs(ics(...zone, ...todoLines('u', 'DUE;TZID=Mine:20270301T120000')))).fields.due,
    ).toBe(NOW);
  });

  it('is read though a fold splits a character', async () => {
    const bytes = Buffer.from(vtodo('u', 'SUMMARY:\xc3\r\n \xa4'), 'latin1');

    expect((await parseObject(await parseRequestBody(bytes), 'UTC')).fields.title).toBe('ä');
  });

  it('says what was written into it, whatever the characters', async () => {
    const text = fc
      .string({ unit: fc.constantFrom(...Array.from('a ,;:\\n"ä😀')), maxLength: 90 })
      .map((inner) => `a${inner}a`);
    await fc.assert(
      fc.asyncProperty(text, text, text, async (title, line, label) => {
        const values = { title, notes: `${line}\n${line}`, labels: [label, 'other'] };
        const todo = aTodo(values);
        for (const written of [
          await after(vtodo('u'), {}, values),
          renderTodo(todo, takeSnapshot(todo, 'u', null)),
        ])
          expect((await parseIcs(written)).fields).toMatchObject(values);
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});
