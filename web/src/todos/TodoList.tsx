import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Todo } from 'tickbox/client';
import { groupBy, type Row } from '../rows';
import type { View } from '../state/navigation';
import { useTodos } from '../state/outbox';
import { useReplica } from '../state/replica';
import { move, toggle, trash } from '../state/todo-actions';
import { TodoRow } from './TodoRow';

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1 };

/** Draws only the rows in sight. One row is in the tab order, and the arrow keys choose which. */
export function TodoList({ rows, view }: { rows: Row[]; view: View }): ReactNode {
  const [todos, { comment, list: lists }] = [useTodos(), useReplica()];
  const subtasks = useMemo(() => groupBy(todos.values(), ({ parentId }) => parentId), [todos]);
  const comments = useMemo(() => {
    const counts = new Map<number, number>();
    for (const { todoId } of comment.values()) counts.set(todoId, (counts.get(todoId) ?? 0) + 1);
    return counts;
  }, [comment]);

  const [chosen, setChosen] = useState({ key: '', index: 0 });
  const active = activeIndex(rows, chosen);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows]),
    estimateSize: () => 44,
    overscan: 8,
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) =>
        [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
      [active],
    ),
  });

  // After a key has moved or removed the focused row, the focus follows.
  const refocus = useRef(false);
  useLayoutEffect(() => {
    if (refocus.current) scroller.current?.querySelector<HTMLElement>('.row-main[tabindex="0"]')?.focus();
    refocus.current = false;
  });

  const ordered = view.name === 'inbox' || view.name === 'list';
  const canEdit = ({ id, listId }: Todo): boolean => id > 0 && lists.get(listId)?.role !== 'viewer';

  function onKeyDown(event: KeyboardEvent): void {
    const [{ key, altKey }, todo] = [event, rows[active]?.todo];
    if (!todo || event.ctrlKey || event.metaKey) return;
    const step = STEPS[key];
    const editable = canEdit(todo) && !todo.deletedAt;
    const onward = step === 1 ? rows.slice(active + 1) : rows.slice(0, active).reverse();
    let target: Row | undefined;
    if (step && altKey) {
      const sibling = onward.find((row) => row.todo?.parentId === todo.parentId)?.todo;
      if (ordered && editable && sibling && sibling.id > 0)
        move(todo, step === 1 ? 'after' : 'before', sibling);
    } else if (step) target = onward.find((row) => row.todo);
    else if (key === 'Home' || key === 'End')
      target = key === 'End' ? rows.at(-1) : rows.find((row) => row.todo);
    else if (key === 'x' && editable) toggle(todo);
    else if ((key === 'Delete' || key === 'Backspace') && editable) trash(todo);
    else return;
    event.preventDefault();
    refocus.current = true;
    setChosen(
      target ? { key: target.key, index: rows.indexOf(target) } : { key: String(todo.id), index: active },
    );
  }

  return (
    <div className="scroller" ref={scroller} onKeyDown={onKeyDown}>
      <ul className="rows" aria-label="Todos" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, key, start }) => {
          const row = rows[index] as Row;
          return (
            <li
              key={key}
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ top: start }}
              aria-setsize={rows.length}
              aria-posinset={index + 1}
              onFocus={() => setChosen({ key: row.key, index })}
            >
              {row.todo ? (
                <TodoRow
                  todo={row.todo}
                  depth={row.depth}
                  view={view.name}
                  active={index === active}
                  editable={canEdit(row.todo)}
                  list={ordered ? undefined : lists.get(row.todo.listId)}
                  subtasks={subtasks.get(row.todo.id)}
                  comments={comments.get(row.todo.id)}
                />
              ) : (
                <h2 className="group">
                  {row.heading} <span>{row.note}</span>
                </h2>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

/** The chosen row, or once that has gone, the todo that took its place. */
function activeIndex(rows: Row[], chosen: { key: string; index: number }): number {
  const same = rows.findIndex(({ key }) => key === chosen.key);
  const next = same >= 0 ? same : rows.findIndex((row, index) => row.todo && index >= chosen.index);
  return next >= 0 ? next : rows.length - 1;
}
