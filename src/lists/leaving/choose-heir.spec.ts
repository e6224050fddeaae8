import { describe, expect, it } from 'vitest';
import type { Member } from '../sharing/member.entity.js';
import { chooseHeir } from './choose-heir.js';

/** The members' ids are 1, 2, 3 and so on. */
const toMembers = (descriptions: string[]) =>
  descriptions.map((text, index) => {
    const [role, disabled] = text.split(', ');
    return { userId: index + 1, role, user: { disabled: Boolean(disabled) } } as Member;
  });

describe('chooseHeir', () => {
  it.each<[string, string[], number | undefined, number | undefined]>([
    ['the named member, even a viewer', ['editor', 'viewer'], 2, 2],
    ['the first editor, if the named user is no member', ['viewer', 'editor', 'editor'], 9, 2],
    ['the first viewer, if there is no editor', ['viewer', 'viewer'], undefined, 1],
    ['a viewer before a disabled editor', ['editor, disabled', 'viewer'], 1, 2],
    ['a disabled member, if all are', ['viewer, disabled', 'editor, disabled'], undefined, 2],
    ['nobody, if the list is not shared', [], 1, undefined],
  ])('picks %s', (_who, members, preferredId, heirId) => {
    expect(chooseHeir(toMembers(members), preferredId)?.userId).toBe(heirId);
  });
});
