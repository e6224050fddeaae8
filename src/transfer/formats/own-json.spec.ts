import { describe, expect, it } from 'vitest';
import type { TextFile } from './format.js';
import { isOwnJson } from './own-json.js';
import { JsonOutline } from './parsing/json-outline.js';

describe('isOwnJson', () => {
  const todo = {
    title: 'Milk',
    completed: false,
    priority: 'low',
    due: null,
    createdAt: '2027-03-01T09:00:00Z',
  };

  it.each([0, 2])('knows a long array wherever its beginning is cut off, indented by %i', (indent) => {
    const file = JSON.stringify([todo, todo], null, indent);
    const missed: string[] = [];
    for (let end = file.indexOf('}'); end <= file.length; end++) {
      const start = file.slice(0, end);
      if (!isOwnJson({ json: JsonOutline.of(start) } as TextFile)) missed.push(start);
    }
    expect(missed).toEqual([]);
  });
});
