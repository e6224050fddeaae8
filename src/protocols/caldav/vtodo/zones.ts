import { LRUCache } from 'lru-cache';
import { IcsZones } from '../../../transfer/formats/parsing/ics-zones.js';
import type { Component } from './components.js';

/** In characters. The whole history of a real zone takes a tenth of this. */
const MAX_ZONE = 100_000;

/** Zones by their text. Computing one takes many milliseconds, and every todo from one app has the same. */
const zoneCache = new LRUCache<string, IcsZones>({ max: 20 });

/** A calendar's time zones. One with no IANA name is worked out only if a date needs it. */
export class CalendarZones extends IcsZones {
  constructor(private readonly calendar: Component) {
    super();
  }

  override resolve(tzid: string, wall: string): string | undefined {
    const parts = this.calendar.components('VTIMEZONE').slice(0, 3);
    const source = parts.find((component) => component.text('tzid') === tzid)?.toString();
    if (!source || source.length > MAX_ZONE) return undefined;
    let zones = zoneCache.get(source);
    if (!zones) {
      zoneCache.set(source, (zones = new IcsZones()));
      zones.define(tzid, source.replace(/\r?\n[ \t]/g, '').replace(/\r?\n/g, '\r\n'));
    }
    return zones.resolve(tzid, wall);
  }
}
