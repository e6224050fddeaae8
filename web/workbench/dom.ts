export function find(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

/** A string among the children becomes text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const shownItems = new WeakMap<Element, string>();

/** Shows the last item first. A row whose item is unchanged stays in place, and so keeps its focus and stays open. */
export function showNewestFirst<Item>(list: Element, items: Item[], render: (item: Item) => Node[]): void {
  const unused = [...list.children].reverse();
  const rows = items.map((item) => {
    const json = JSON.stringify(item);
    const index = unused.findIndex((row) => shownItems.get(row) === json);
    const row = index < 0 ? create('li', {}, ...render(item)) : (unused.splice(index, 1)[0] as Element);
    shownItems.set(row, json);
    return row;
  });
  for (const row of unused) row.remove();
  for (const [index, row] of rows.reverse().entries())
    if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
}
