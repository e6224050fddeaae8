export function formatCount(count: number, noun = 'todo'): string {
  return `${count.toLocaleString()} ${noun}${count === 1 ? '' : 's'}`;
}

/** One todo by its title, and several by their number. */
export function describeTodos(todos: { title: string }[]): string {
  return todos.length === 1 ? `“${todos[0]?.title ?? ''}”` : formatCount(todos.length);
}

/** Ignores what the server does to any text that it stores: trimming and Unicode normalisation. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.trim().normalize() === b.trim().normalize();
}

export function capitalise(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase());
}
