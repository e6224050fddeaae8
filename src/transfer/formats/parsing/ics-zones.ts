import { isTimeZone } from '../../../common/time/zone.js';
import type { Property } from '../icalendar/content-lines.js';
import { DefinedZone } from './defined-zone.js';

const MAX_ZONES = 20;

/** The time zones that a calendar's TZIDs name. */
export class IcsZones {
  private readonly defined = new Map<string, DefinedZone>();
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

  /** Takes the properties of each STANDARD and DAYLIGHT. A zone that cannot be followed stays unknown. */
  define(tzid: string, observances: Property[][]): void {
    if (this.ianaName(tzid) || this.defined.size >= MAX_ZONES) return;
    const zone = DefinedZone.read(observances);
    if (zone) this.defined.set(tzid, zone);
  }

  /** The instant of a wall-clock time, which is given as if in UTC, by the file's own definition of a zone. */
  resolve(tzid: string, wall: string): string | undefined {
    const time = Date.parse(wall);
    const zone = this.defined.get(tzid);
    return zone && new Date(time - zone.getOffset(time)).toISOString();
  }
}
