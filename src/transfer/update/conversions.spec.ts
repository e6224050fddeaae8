import { expect, it } from 'vitest';
import { isConversion } from './conversions.js';

it.each([
  ['007', '7'],
  ['3.10', '3,1'],
  ['1e5', '1.00E+05'],
  ['1,200', '1200'],
  ['12345678901234567890', '1.23456789012346E+019'],
  ['50%', '0.5'],
  ['50%', '50.00%'],
  ['$5', '$5.00'],
  ['1/2', '01/02/26'],
  ['1/2', '2-Jan'],
  ['March 5', '2027-03-05'],
  ['2027-03-14', '14.03.2027'],
  ['14:30', '02:30:00 PM'],
  ['2027-01-01', '46388'],
  ['Café 🥛 買物?', 'Café ?? ???'],
  ['true', 'TRUE'],
  ['-milk', '#NAME?'],
])('a spreadsheet turns %s into %s', (stored, cell) => {
  expect(isConversion(cell, stored)).toBe(true);
});

it.each([
  ['12', '13'],
  ['5', '5-6'],
  ['1/2', '2/1'],
  ['2027-03-04', '2027-04-03'],
  ['March 5', 'March 6'],
  ['Room 1/2', 'Room 1/2/3'],
  ['Café', 'Café?'],
  ['Milk!', 'Milk?'],
  ['Milk', 'MILK'],
  ['Milk', '#NAME?'],
])('only a person turns %s into %s', (stored, cell) => {
  expect(isConversion(cell, stored)).toBe(false);
});
