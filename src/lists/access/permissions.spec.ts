import { describe, expect, it } from 'vitest';
import { ann } from '../../../test/support/samples.js';
import { Forbidden, NotFound } from '../../common/http/problem.js';
import { type Action, allowing, assertMay, listsAllowing, may } from './permissions.js';

const ACTIONS: Action[] = ['read', 'edit', 'clear', 'moderate', 'manage', 'share'];

describe('permissions', () => {
  it.each([
    ['viewer', ['read']],
    ['editor', ['read', 'edit']],
    ['owner', ACTIONS],
  ] as const)('let the %s of a list %j, and no more', (role, allowed) => {
    expect(ACTIONS.filter((action) => may(role, action))).toEqual(allowed);
  });

  it('hide a list from someone with no role', () => {
    expect(() => assertMay(undefined, 'read')).toThrow(new NotFound('list'));
  });

  it('refuse only a member whose role is too low, and say why', () => {
    expect(() => assertMay('editor', 'edit')).not.toThrow();
    expect(() => assertMay('viewer', 'edit')).toThrow(
      new Forbidden('You may view this list, but not change it.'),
    );
    expect(() => assertMay('editor', 'share')).toThrow(new Forbidden("Only the list's owner can do this."));
  });

  it.each([
    ['read', ''],
    ['edit', ` AND "role" IN ('editor','owner')`],
    ['clear', ` AND "role" IN ('owner')`],
  ] as const)('ask in SQL for the roles that may %s', (action, byRole) => {
    const lists = `(SELECT "listId" FROM "members" WHERE "userId" = :actorId${byRole})`;
    const { getSql, objectLiteralParameters } = allowing(ann, action);

    expect(listsAllowing(action)).toBe(lists);
    expect([getSql?.('listId'), objectLiteralParameters]).toEqual([`listId + 0 IN ${lists}`, { actorId: 7 }]);
  });
});
