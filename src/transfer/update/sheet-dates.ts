import { MINUTE, SECOND } from '../../common/time/instant.js';
import { dayIn, isDay, startOfDay } from '../../shared/calendar.js';
import { InvalidFile } from '../formats/file-errors.js';
import { DateColumn } from '../formats/parsing/dates.js';
import { ReadContext } from '../formats/read-context.js';
import { normaliseDate } from '../formats/tables/date-spellings.js';
import { DATE_ORDERS, type DateOrder } from '../transfer.model.js';

/** Tells a date that a spreadsheet has only spelt anew from one that a person has changed. */
export class SheetDates {
  /** The orders that some cell needed, to mean what is stored. */
  private readonly needed = new Set<DateOrder>();

  private constructor(
    private readonly columns: Map<DateOrder, DateColumn>,
    private readonly from1904?: boolean,
  ) {}

  /** `cells` are all the file's dates, any of which may settle its order. */
  static of(cells: Iterable<string>, context: ReadContext, from1904?: boolean): SheetDates {
    const { order: settled } = DateColumn.of(cells, context);
    const columns = new Map<DateOrder, DateColumn>();
    for (const order of settled ? [settled] : DATE_ORDERS)
      columns.set(order, DateColumn.of([], new ReadContext(context.zone, order)));
    return new SheetDates(columns, from1904);
  }

  /** The file's order, if its cells have shown it. */
  order(): DateOrder | undefined {
    if (this.needed.size > 1) {
      const cause =
        'the dates could have the day or the month first. Set dateOrder (--date-order) to dmy or mdy';
      throw new InvalidFile(1, cause, 'dateOrder');
    }
    const [order] = this.columns.size === 1 ? this.columns.keys() : this.needed;
    return order;
  }

  /** Whether the cell, read in this zone, is the stored day or instant. */
  spells(cell: string, stored: string, zone: string): boolean {
    return this.inSomeOrder(cell, zone, (moment) => isRoundedFrom(cell, moment, stored, zone));
  }

  /** Whether the cell is the day of the stored instant, without its time. */
  spellsSameDay(cell: string, stored: string, zone: string): boolean {
    return this.inSomeOrder(cell, zone, (moment) => moment === dayIn(stored, zone));
  }

  private inSomeOrder(cell: string, zone: string, fits: (moment: string) => boolean): boolean {
    const [order, another] = [...this.columns].flatMap(([each, column]) => {
      const moment = parseMoment(column, normaliseDate(cell, this.from1904), zone);
      return moment && fits(moment) ? [each] : [];
    });
    if (order && !another) this.needed.add(order);
    return order !== undefined;
  }
}

/** A cell that is no date counts as changed, and is refused when it is read as an edit. */
function parseMoment(column: DateColumn, cell: string, zone: string): string | undefined {
  try {
    return column.read(cell, zone, 1);
  } catch (error) {
    if (error instanceof InvalidFile) return undefined;
    throw error;
  }
}

function isRoundedFrom(cell: string, moment: string, stored: string, zone: string): boolean {
  if (moment === stored) return true;
  const isSpeltAsExported = cell === moment;
  if (isSpeltAsExported || isDay(stored)) return false;
  // A spreadsheet cannot tell midnight from a day.
  const given = Date.parse(isDay(moment) ? startOfDay(moment, zone) : moment);
  const precision = given % MINUTE === 0 ? MINUTE : SECOND;
  return Math.abs(given - Date.parse(stored)) < precision;
}
