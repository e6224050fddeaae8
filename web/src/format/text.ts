export function formatCount(count: number, noun = 'todo'): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

/** One todo by its title, and several by their number. */
export function describeTodos(todos: { title: string }[]): string {
  return todos.length === 1 ? `“${todos[0]?.title ?? ''}”` : formatCount(todos.length);
}

export function caseless(text: string): string {
  return text.toLowerCase().toUpperCase().normalize();
}

const SPELLED_OUT: Record<string, string> = { Ø: 'O', Ł: 'L', Đ: 'D', Ħ: 'H', Æ: 'AE', Œ: 'OE' };

/** Text as search compares it: without case, accents or curly quotes. */
export function folded(text: string): string {
  if (!/[^\s -~]/.test(text)) return text.toUpperCase();
  return caseless(text.normalize('NFKD'))
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|[\ufe00-\ufe0f]/g, '')
    .replace(/[ØŁĐĦÆŒ]/g, (letter) => SPELLED_OUT[letter] ?? letter)
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .normalize();
}

/** The server trims what it stores, which is no change to speak of. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.trim().normalize() === b.trim().normalize();
}
