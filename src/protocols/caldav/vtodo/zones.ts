import { IcsZones } from '../../../transfer/formats/parsing/ics-zones.js';
import type { Component } from './components.js';

const MAX_ZONES = 3;
/** In characters. The whole history of a real zone takes a tenth of this. */
const MAX_ZONE = 100_000;
const OBSERVANCE_PROPERTIES = ['dtstart', 'tzoffsetfrom', 'tzoffsetto', 'rrule', 'rdate'];

/** A calendar's time zones. Their definitions are read only if a date has a zone with no IANA name. */
export class CalendarZones extends IcsZones {
  private isRead = false;

  constructor(private readonly calendar: Component) {
    super();
  }

  override resolve(tzid: string, wall: string): string | undefined {
    if (!this.isRead) this.readDefinitions();
    return super.resolve(tzid, wall);
  }

  private readDefinitions(): void {
    this.isRead = true;
    for (const zone of this.calendar.components('VTIMEZONE').slice(0, MAX_ZONES)) {
      if (zone.toString().length > MAX_ZONE) continue;
      const observances = zone
        .components()
        .map((observance) => OBSERVANCE_PROPERTIES.flatMap((name) => observance.properties(name)));
      this.define(zone.text('tzid'), observances);
    }
  }
}
