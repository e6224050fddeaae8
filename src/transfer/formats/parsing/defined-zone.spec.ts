import { describe, expect, it } from 'vitest';
import { HOUR } from '../../../common/time/instant.js';
import { fromWallTime } from '../../../shared/calendar.js';
import { parseProperty } from '../icalendar/content-lines.js';
import { DefinedZone } from './defined-zone.js';

const summer = (start: string, ...lines: string[]) =>
  [`DTSTART:${start}T020000`, 'TZOFFSETFROM:-0500', 'TZOFFSETTO:-0400', ...lines].map(parseProperty);
const winter = (start: string, ...lines: string[]) =>
  [`DTSTART:${start}T020000`, 'TZOFFSETFROM:-0400', 'TZOFFSETTO:-0500', ...lines].map(parseProperty);

describe('DefinedZone', () => {
  it("agrees with the runtime's New York, through a change of its rules", () => {
    const zone = DefinedZone.read([
      summer('19870405', 'RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=1SU;UNTIL=20060402T070000Z'),
      winter('19671029', 'RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU;UNTIL=20061029T060000Z'),
      summer('20070311', 'RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=2SU'),
      winter('20071104', 'RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU'),
    ])!;

    for (let wall = Date.UTC(2005, 0, 1, 4); wall < Date.UTC(2009, 0); wall += 24 * HOUR) {
      const day = new Date(wall).toISOString().slice(0, 10);
      const instant = fromWallTime({ day, time: '04:00' }, 'America/New_York');
      expect(zone.getOffset(wall), day).toBe(wall - Date.parse(instant));
    }
  });

  it('follows listed dates, and stays where an ended rule left it', () => {
    const zone = DefinedZone.read([
      summer('20000402', 'RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=1SU;UNTIL=20030101'),
      winter('19991031', 'RDATE:20001029T020000,20011028T020000'),
    ])!;

    const days = ['1990-01-01', '2000-12-01', '2001-07-01', '2001-12-01', '2030-12-01'];
    expect(days.map((day) => zone.getOffset(Date.parse(day)) / HOUR)).toEqual([-4, -5, -4, -5, -4]);
  });

  it.each([
    'FREQ=SECONDLY',
    'FREQ=YEARLY;FREQ=SECONDLY',
    'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30',
    'FREQ=YEARLY;BYMONTH=0',
    'FREQ=YEARLY;BYDAY=1XX',
  ])('does not follow %s', (rule) => {
    expect(DefinedZone.read([summer('20000402', `RRULE:${rule}`)])).toBeUndefined();
  });
});
