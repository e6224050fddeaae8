/** Whether this is the stored text as a code page holds it: with one question mark, or two, for what that lacks. */
export function hasLostCharacters(saved: string, stored: string): boolean {
  let at = 0;
  for (const character of stored) {
    if (saved.startsWith(character, at)) at += character.length;
    else if (character < '\x80' || saved[at] !== '?') return false;
    else at += character.length === 2 && saved[at + 1] === '?' ? 2 : 1;
  }
  return at === saved.length;
}
