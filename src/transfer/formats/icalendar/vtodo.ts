import { Temporal } from 'temporal-polyfill';
import type { Instant } from '../../../common/time/instant.js';
import { addDays, isDay } from '../../../shared/calendar.js';
import type { Priority } from '../../../shared/priority.js';
import { InvalidFile, quote } from '../file-errors.js';
import { asInstant, readIsoDate } from '../parsing/dates.js';
import type { IcsZones } from '../parsing/ics-zones.js';
import type { Property } from './content-lines.js';

/** Where a VTODO stands. */
export interface VtodoContext {
  zones: IcsZones;
  /** For a time with neither Z nor TZID, and for one whose TZID is unknown. */
  zone: string;
  line: number;
  onUnknownZone?: (tzid: string) => void;
}

export function isParent({ name, parameters: { reltype = 'PARENT' } }: Property): boolean {
  return name === 'related-to' && /^parent$/i.test(String(reltype));
}

/** Tasks.org marks a date that has a time by its second. */
export function withoutTimeMarker(moment: string | undefined): string | undefined {
  return moment?.replace(':01.000Z', ':00.000Z');
}

/** What a VTODO's properties say, for import and for CalDAV. A date that is not one throws an InvalidFile. */
export class Vtodo {
  constructor(
    private readonly named: (name: string) => Property[],
    private readonly around: VtodoContext,
  ) {}

  get title(): string {
    return this.text('summary').trim() ? this.text('summary') : 'Untitled';
  }

  get status(): string {
    return this.text('status').trim().toUpperCase();
  }

  get completed(): boolean {
    if (this.status) return /^(COMPLETED|CANCELLED)$/.test(this.status);
    return Boolean(this.text('completed')) || this.text('percent-complete') === '100';
  }

  get priority(): Priority {
    const priority = Number(this.text('priority'));
    if (priority >= 5) return priority === 5 ? 'medium' : 'low';
    return priority >= 1 ? 'high' : 'none';
  }

  get labels(): string[] {
    return this.named('categories')
      .flatMap(({ values }) => values)
      .filter((label) => label.trim());
  }

  get parent(): Property | undefined {
    return this.named('related-to').find(isParent);
  }

  get order(): number | undefined {
    const order = this.text('x-apple-sort-order').trim();
    return /^-?\d{1,15}(\.\d+)?$/.test(order) ? Number(order) : undefined;
  }

  /** A series, or one of its occurrences, that gives no end is due when it starts. */
  get due(): string | undefined {
    const start = this.date('dtstart');
    return (
      this.date('due') ??
      addDuration(start, this.text('duration')) ??
      (this.text('rrule') ? start : this.date('recurrence-id'))
    );
  }

  /** Of its dates. Empty if they have none. */
  get tzid(): string {
    return getTzid(this.named('due')[0]) || getTzid(this.named('dtstart')[0]);
  }

  text(name: string): string {
    return this.named(name)[0]?.values[0] ?? '';
  }

  date(name: string, floating?: string): string | undefined {
    const [property] = this.named(name);
    return property && this.moment(property, this.text(name), floating);
  }

  /** For a property that must be an instant in UTC, though not every program knows it. */
  stamp(name: string): Instant | undefined {
    return asInstant(this.date(name, 'UTC'), this.around.zone);
  }

  /** One of a property's values, as a day or an instant. */
  moment(property: Property, text: string, floating = this.around.zone): string | undefined {
    const { zones, line, onUnknownZone } = this.around;
    const [value, tzid] = [text.trim(), getTzid(property)];
    if (!value) return undefined;
    const zone = tzid ? zones.ianaName(tzid) : floating;
    const moment = readIsoDate(value, zone ?? 'UTC', line);
    if (!moment) throw new InvalidFile(line, `${property.name.toUpperCase()} ${quote(value)} is not a date`);
    if (zone || isDay(moment) || value.endsWith('Z')) return moment;
    const resolved = zones.resolve(tzid, moment);
    if (!resolved) onUnknownZone?.(tzid);
    return resolved ?? readIsoDate(value, this.around.zone, line);
  }
}

export function getTzid(property: Property | undefined): string {
  const tzid = property?.parameters.tzid;
  return typeof tzid === 'string' ? tzid : '';
}

export function addDuration(start: string | undefined, duration: string): string | undefined {
  if (!start || !duration) return undefined;
  try {
    const milliseconds = Temporal.Duration.from(duration).total({
      unit: 'milliseconds',
      relativeTo: '2001-01-01',
    });
    return isDay(start)
      ? addDays(start, Math.floor(milliseconds / 86_400_000))
      : new Date(Date.parse(start) + milliseconds).toISOString();
  } catch {
    // Import puts it in the notes, and CalDAV keeps the whole text.
    return undefined;
  }
}
