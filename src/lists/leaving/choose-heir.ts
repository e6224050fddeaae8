import type { Member } from '../sharing/member.entity.js';

/**
 * Picks a list's next owner from its other members, who are given in the order in which they joined. A disabled
 * member gets it only if all are disabled: they cannot manage the list, but their work is kept.
 */
export function chooseHeir(guests: Member[], preferredId?: number): Member | undefined {
  const enabled = guests.filter(({ user }) => !user.disabled);
  const candidates = enabled.length > 0 ? enabled : guests;
  return (
    candidates.find(({ userId }) => userId === preferredId) ??
    candidates.find(({ role }) => role === 'editor') ??
    candidates[0]
  );
}
