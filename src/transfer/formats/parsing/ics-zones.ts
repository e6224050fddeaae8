import ICAL from 'ical.js';
import { SECOND } from '../../../common/time/instant.js';
import { isTimeZone } from '../../../common/time/zone.js';

const MAX_ZONES = 20;
const END_YEAR = 2200;
/** The library lists a rule's changes year by year, and some programs start one in the year 1. */
const ANCIENT_START = /^DTSTART[^:\r]*:(0\d|1[0-5])\d\d/gim;
/** The library can search without end for the dates of other rules. */
const PLAIN_RULE =
  /^RRULE:(?=.*FREQ=YEARLY)(?:(?:FREQ=YEARLY|INTERVAL=1|BYMONTH=(?:\d|1[0-2])|BYDAY=(?:-1|[1-4])\w\w|UNTIL=\w+|WKST=\w\w)(?:;|$))+$/;

/** The time zones that a calendar's TZIDs name. */
export class IcsZones {
  private readonly defined = new Map<string, ICAL.Timezone>();
  private readonly names = new Map<string, string | undefined>();

  /** Also finds the name at the end of one such as /mozilla.org/20050126_1/Europe/Berlin. */
  ianaName(tzid: string): string | undefined {
    if (!this.names.has(tzid)) {
      this.names.set(
        tzid,
        [3, 2, 1].map((parts) => tzid.split('/').slice(-parts).join('/')).find(isTimeZone),
      );
    }
    return this.names.get(tzid);
  }

  define(tzid: string, source: string): void {
    const rules = source.split('\r\n').filter((line) => /^RRULE/i.test(line));
    if (
      this.ianaName(tzid) ||
      this.defined.size >= MAX_ZONES ||
      rules.length > 8 ||
      !rules.every((rule) => PLAIN_RULE.test(rule))
    )
      return;
    try {
      const zone = new ICAL.Timezone(
        ICAL.Component.fromString(source.replace(ANCIENT_START, 'DTSTART:1600')),
      );
      // Asked for a later year than before, the library lists every change anew, and keeps the old ones too.
      zone.utcOffset(ICAL.Time.fromData({ year: END_YEAR }));
      this.defined.set(tzid, zone);
    } catch {
      // The todos that use it are warned about.
    }
  }

  /** The instant of a wall-clock time, which is given as if in UTC, by the file's own definition of a zone. */
  resolve(tzid: string, wall: string): string | undefined {
    try {
      const offset =
        wall < String(END_YEAR)
          ? this.defined.get(tzid)?.utcOffset(ICAL.Time.fromDateTimeString(wall.slice(0, 19)))
          : undefined;
      return offset === undefined ? undefined : new Date(Date.parse(wall) - offset * SECOND).toISOString();
    } catch {
      return undefined;
    }
  }
}
