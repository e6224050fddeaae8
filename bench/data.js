const WORDS =
  'call buy fix plan write review book clean send order pay read milk report garden dentist invoice tickets slides budget'.split(
    ' ',
  );

/** The same todos on every run: five lists, twenty labels, a third done, and half due within a year. */
export function sampleTodos(count) {
  let state = 1;
  const below = (limit) => (state = (state * 48_271) % 2_147_483_647) % limit;
  const words = (length) => Array.from({ length }, () => WORDS[below(WORDS.length)]).join(' ');
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    title: `${words(4)} ${index}`,
    notes: below(4) ? '' : words(20),
    completed: below(3) === 0,
    priority: ['none', 'low', 'medium', 'high'][below(4)],
    labels: below(2) ? [] : [`label${below(20)}`],
    due: below(2) ? null : new Date(Date.UTC(2027, 0, 1 + below(365))).toISOString().slice(0, 10),
    listId: 1 + below(5),
    createdAt: new Date(Date.UTC(2026, 0, 1, 0, index)).toISOString(),
    updatedAt: new Date(Date.UTC(2026, 6, 1, 0, below(count))).toISOString(),
  }));
}

export function sampleFile(count) {
  const lists = [1, 2, 3, 4, 5].map((id) => ({
    id,
    name: id === 1 ? 'Inbox' : `List ${id}`,
    inbox: id === 1,
  }));
  return JSON.stringify({ format: 'tickbox', version: 1, lists, todos: sampleTodos(count) });
}
