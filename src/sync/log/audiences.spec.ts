import { expect, it } from 'vitest';
import { aTodo, NOW } from '../../../test/support/samples.js';
import { groupByAudience } from './audiences.js';

const [here, there] = [aTodo(), aTodo({ listId: 4 })];
const trashed = aTodo({ deletedAt: NOW });
const told = (listId: number, visibilityChanged: number[]) => ({
  audience: { listId },
  ids: [1],
  visibilityChanged,
});

it.each([
  ['a new row', undefined, here, [told(3, [])]],
  ['an edit', here, here, [told(3, [])]],
  ['a move', here, there, [told(3, [1]), told(4, [1])]],
  ['trashing', here, trashed, [told(3, [1])]],
  ['a restore', trashed, here, [told(3, [1])]],
  ['a deletion', here, undefined, [told(3, [1])]],
  ['a deletion from the trash', trashed, undefined, [told(3, [])]],
])('says who is told of %s, and whether of its children too', (_what, before, after, expected) => {
  expect(groupByAudience([{ before, after }], ({ listId }: any) => ({ listId }))).toEqual(expected);
});
