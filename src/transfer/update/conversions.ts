import { findMonth, normaliseDate } from '../formats/tables/date-spellings.js';
import { hasLostCharacters } from './lost-characters.js';

const FORMULA_ERROR = /^(#[A-Z/0]{3,8}[?!]|#N\/A|Err:\d+)$/;
const AMOUNT = /^[$€£¥]? ?([+-]?\d+([.,]\d+)?(e[+-]?\d+)?)\s?([%$€£¥]?)$/i;
const THOUSANDS = /,(?=\d{3}(\D|$))/g;
/** Excel cuts a cell off at 32,767 characters, and counts line ends in its own way. */
const LONGEST_CELL = { least: 32_000, most: 32_767 };
const LONGEST_VALUE = 40;

/**
 * Whether a spreadsheet would make this cell of the stored text by itself: 7 of 007, a date of 1/2, TRUE of true,
 * an error of what it runs, question marks of what its code page lacks, or the beginning of what is too long.
 */
export function isConversion(cell: string, stored: string): boolean {
  if (cell.includes('?') && hasLostCharacters(cell, stored)) return true;
  if (cell.length > LONGEST_CELL.least)
    return cell.length <= LONGEST_CELL.most && stored.length > LONGEST_CELL.most && stored.startsWith(cell);
  if (FORMULA_ERROR.test(cell)) return /^[=+\-@]/.test(stored);
  if (cell.length > LONGEST_VALUE || stored.length > LONGEST_VALUE) return false;
  if (/^(TRUE|FALSE)$/.test(cell)) return cell === stored.toUpperCase();
  if (/^\d{5}$/.test(cell) && normaliseDate(cell) === stored) return true;
  const amounts = findAmounts(stored);
  return findAmounts(cell).some((amount) => amounts.includes(amount)) || isDateConversion(cell, stored);
}

/** What the text could be worth, to the fifteen digits that a spreadsheet keeps. A comma may mean two things. */
function findAmounts(text: string): string[] {
  return [text, text.replace(THOUSANDS, '')].flatMap((spelling) => {
    const [, figures, , , unit] = AMOUNT.exec(spelling) ?? [];
    if (!figures) return [];
    return (Number(figures.replace(',', '.')) / (unit === '%' ? 100 : 1)).toPrecision(15);
  });
}

/** A date or a time is spelt anew with the numbers that it had, and gains a year or seconds, or a month's name. */
function isDateConversion(cell: string, stored: string): boolean {
  const [given, before] = [findNumbers(cell), findNumbers(stored)];
  if (before.length < 2 || !before.every((number) => given.includes(number))) return false;
  const findSeparator = (text: string): string | undefined => /\D/.exec(text)?.[0];
  const isRespelt = given.length > 2 || /\p{L}/u.test(cell);
  return isRespelt && (given.length > before.length || findSeparator(cell) !== findSeparator(stored));
}

/** None, if the text has any word but a month's name. Years go by their last two digits, and hours up to twelve. */
function findNumbers(text: string): number[] {
  const parts = text.replace(/\s?[AP]M$/i, '').match(/\d+|\p{L}+/gu) ?? [];
  const numbers = parts.map((part) => (/\d/.test(part) ? Number(part) % 100 : (findMonth(part) ?? NaN)));
  if (/^\d\d?:/.test(text)) numbers[0] = (numbers[0] ?? 0) % 12;
  return numbers.includes(NaN) ? [] : numbers;
}
