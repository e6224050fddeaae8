import { describe, expect, it } from 'vitest';
import { changedLines, ics, parseIcs, todoLines, vtodo } from '../../../../test/support/ical.js';
import { aTodo, NOW } from '../../../../test/support/samples.js';
import { fromServedText, toServedText } from './served-text.js';
import { takeSnapshot } from './snapshot.js';

const snapshot = takeSnapshot(aTodo(), 'u', null);

describe('the text that is served', () => {
  const master = ['DUE;VALUE=DATE:20270308', 'RRULE:FREQ=WEEKLY'];
  const override = (day: string, status: string) =>
    todoLines('u', `RECURRENCE-ID;VALUE=DATE:202703${day}`, `STATUS:${status}`);
  const stored = ics(
    ...todoLines('u', ...master),
    ...override('01', 'NEEDS-ACTION'),
    ...override('15', 'COMPLETED'),
    ...override('22', 'NEEDS-ACTION'),
  );

  it('has an EXDATE for a completed override, and no second VTODO', async () => {
    expect((await toServedText(stored, snapshot, [])).text).toBe(
      vtodo('u', ...master, 'EXDATE;VALUE=DATE:20270315'),
    );
  });

  it('gets its overrides back when it is sent, except an open one that has passed', async () => {
    const { text, wholeText } = await toServedText(stored, snapshot, []);

    const { overrides } = await fromServedText(await parseIcs(text), await parseIcs(wholeText), 'UTC');

    expect(overrides.map(({ recurrenceId }) => recurrenceId)).toEqual(['2027-03-15', '2027-03-22']);
  });

  it("keeps a reminder's alarm as the app's own once its time has been changed", async () => {
    const { text } = await toServedText(vtodo('u'), snapshot, [NOW]);
    const edited = text.replace('DATE-TIME:20270301T09', 'DATE-TIME:20270301T10');

    const { calendar } = await fromServedText(await parseIcs(edited), await parseIcs(text), 'UTC');

    expect(changedLines(edited, String(calendar))).toEqual(['-UID:tickbox-reminder-20270301T090000Z']);
  });
});
