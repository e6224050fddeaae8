import { DAY, SECOND } from '../../../common/time/instant.js';
import { normaliseWord } from './columns.js';

/** Five digits reach from 1927 to 2173. A smaller number is more likely a year or a count. */
const SERIAL = /^\d{5}([.,]\d{1,20})?$/;
const SERIAL_OF_1970 = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;
const MONTHS = new Map(
  [
    'january jan januar janner janvier janv enero ene',
    'february feb februar fevrier fevr febrero',
    'march mar marz mrz mars marzo',
    'april apr avril avr abril abr',
    'may mai mayo',
    'june jun juni juin junio',
    'july jul juli juillet juil julio',
    'august aug aout agosto ago',
    'september sep sept septembre septiembre',
    'october oct oktober okt octobre octubre',
    'november nov novembre noviembre',
    'december dec dezember dez decembre diciembre dic',
  ].flatMap((names, index) => names.split(' ').map((name) => [name, index + 1] as const)),
);
const TIME = String.raw`(?<time>,?\s\d\d?:\d\d.*)?$`;
const DAY_FIRST = new RegExp(
  String.raw`^(?:[a-z]+\.?,? )?(?<date>\d\d?)(?:\.|er)?[ -](?:de )?(?<month>[a-z]+)\.?[ -](?:de )?(?<year>\d{4})${TIME}`,
);
const MONTH_FIRST = new RegExp(String.raw`^(?<month>[a-z]+) (?<date>\d\d?), (?<year>\d{4})${TIME}`);
const WEEKDAY = /^(mo|tu|we|th|fr|sa|su|di|mi|do|so|lun|mar|mer|jeu|ven|jue|vie)[a-z]*\.?,? \d/;

/** From 1. */
export function findMonth(name: string): number | undefined {
  return MONTHS.get(normaliseWord(name));
}

/** A spreadsheet's count of days, as `2027-03-15` or `2027-03-15 18:00:00`. */
export function formatSerialDate(serial: number, from1904 = false): string {
  const days = serial - SERIAL_OF_1970 + (from1904 ? DAYS_FROM_1900_TO_1904 : 0);
  const wall = new Date(Math.round((days * DAY) / SECOND) * SECOND).toISOString();
  return wall.slice(0, 19).replace('T00:00:00', '').replace('T', ' ');
}

/** Spells a count of days, or a date with its month's name, year first. Any other text stays as it is. */
export function normaliseDate(text: string, from1904?: boolean): string {
  if (SERIAL.test(text)) return formatSerialDate(Number(text.replace(',', '.')), from1904);
  if (!/\p{L}{3}/u.test(text)) return text;
  const words = normaliseWord(text);
  const spelling = /^\d/.test(words) || WEEKDAY.test(words) ? DAY_FIRST.exec(words) : null;
  const { date, month = '', year, time = '' } = (spelling ?? MONTH_FIRST.exec(words))?.groups ?? {};
  return MONTHS.has(month) ? `${year}-${MONTHS.get(month)}-${date}${time}` : text;
}
