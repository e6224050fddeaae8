import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { groupBy } from '../grouping';
import { rescheduleOverdue } from '../shortcuts';
import { useNavigation, type View } from '../state/navigation';
import { useNewestTodo } from '../state/todo-actions';
import { useTodos } from '../state/todos';
import { useReplica } from '../sync/replica';
import { handleRowKey, selectByClick } from './row-input';
import type { Row } from './rows';
import { TodoRow } from './TodoRow';

interface Chosen {
  key?: Row['key'];
  index: number;
}

/** Draws only the rows in sight. One row is in the tab order, and the arrow keys choose which. */
export function TodoList({ rows, view }: { rows: Row[]; view: View }): ReactNode {
  const [todos, { comment, list: lists }] = [useTodos(), useReplica()];
  const subtasks = useMemo(
    () =>
      groupBy(
        [...todos.values()].filter(({ parentId }) => parentId),
        ({ parentId }) => parentId,
      ),
    [todos],
  );
  const comments = useMemo(() => groupBy(comment.values(), ({ todoId }) => todoId), [comment]);

  const [chosen, setChosen] = useState<Chosen>({ index: 0 });
  const active = activeIndex(rows, chosen);
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows]),
    estimateSize: () => 44,
    overscan: 8,
    scrollPaddingEnd: 72,
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
      [active],
    ),
  });

  const { id: newest } = useNewestTodo();
  const newestIndex = newest ? rows.findIndex(({ key }) => key === newest) : -1;
  useEffect(() => {
    if (newestIndex >= 0) virtualizer.scrollToIndex(newestIndex);
  }, [newestIndex, virtualizer]);

  // After a key, or a dialog that a key opened, has moved or removed the focused row, the focus follows.
  const refocus = useRef(false);
  const dialog = useNavigation((navigation) => navigation.dialog);
  useLayoutEffect(() => {
    if (!refocus.current || dialog) return;
    refocus.current = false;
    const focus = (): void =>
      scroller.current?.querySelector<HTMLElement>('.row-main[tabindex="0"]')?.focus();
    // A dialog closes later in this commit, and holds the focus until then.
    queueMicrotask(focus);
  });

  const ordered = view.name === 'inbox' || view.name === 'list';
  const lastClicked = useRef<number>(undefined);

  function onKeyDown(event: KeyboardEvent): void {
    const index = (event.target as Element).closest('.row')
      ? handleRowKey(event, rows, active, ordered)
      : undefined;
    if (index === undefined) return;
    event.preventDefault();
    refocus.current = true;
    setChosen({ key: rows[index]?.key, index });
  }

  return (
    <div className="scroller" ref={scroller} onKeyDown={onKeyDown}>
      <ul className="rows" aria-label="Todos" style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ index, key, start }) => {
          const row = rows[index] as Row;
          const choose = (): void => {
            if (row.todo && row.key !== chosen.key) setChosen({ key: row.key, index });
          };
          return (
            <li
              key={key}
              data-index={index}
              ref={virtualizer.measureElement}
              style={{ top: start }}
              aria-setsize={rows.length}
              aria-posinset={index + 1}
              onFocus={choose}
              onPointerDownCapture={choose}
              onClickCapture={(event) => {
                selectByClick(event, rows, lastClicked.current ?? index, index);
                lastClicked.current = index;
              }}
            >
              {row.todo ? (
                <TodoRow
                  todo={todos.get(row.todo.id) ?? row.todo}
                  depth={row.depth}
                  view={view.name}
                  active={index === active}
                  fresh={index === newestIndex}
                  editable={lists.get(row.todo.listId)?.role !== 'viewer'}
                  list={ordered ? undefined : lists.get(row.todo.listId)}
                  subtasks={subtasks.get(row.todo.id)}
                  comments={comments.get(row.todo.id)?.length}
                />
              ) : (
                <Heading row={row} />
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}

function Heading({ row: { key, heading, note } }: { row: Extract<Row, { heading: string }> }): ReactNode {
  return (
    <div className="group">
      <h2>
        {heading} <span>{note}</span>
      </h2>
      {key === 'overdue' && (
        <button className="link" onClick={rescheduleOverdue}>
          Reschedule all
        </button>
      )}
    </div>
  );
}

/** The chosen row, or once that has gone, the todo that took its place. */
function activeIndex(rows: Row[], chosen: Chosen): number {
  const same = chosen.key === undefined ? -1 : rows.findIndex(({ key }) => key === chosen.key);
  const next = same >= 0 ? same : rows.findIndex((row, index) => row.todo && index >= chosen.index);
  return next >= 0 ? next : rows.length - 1;
}
