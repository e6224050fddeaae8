import { expect, it } from 'vitest';
import { findPathLine } from './json-paths.js';

const JSON_TEXT = `{
  "note": "a \\"[\\", a {",
  "lists": [
    { "name": "A", "todos": [] },
    {
      "name": "B",
      "todos": [1,
        { "due":
          5 }]
    }
  ]
}`;

it.each([
  ['note', 2],
  ['lists[0].name', 4],
  ['lists[1].name', 6],
  ['lists[1].todos[1].due', 9],
  ['lists[1].missing', 5],
  ['notes', 1],
])('finds %s on line %i', (path, line) => {
  expect(findPathLine(JSON_TEXT, path)).toBe(line);
});
