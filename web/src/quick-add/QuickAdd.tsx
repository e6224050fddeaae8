import { Plus, Tag } from 'lucide-react';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type SubmitEvent,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import type { Schemas } from 'tickbox/client';
import { ColorDot } from '../components/controls';
import { useWritableLists } from '../hooks/use-lists';
import { setDraft, useDrafts } from '../state/drafts';
import { quickAdd, type QuickDefaults } from '../state/todo-actions';
import { currentTodos } from '../state/todos';
import type { TodoFields } from '../synced-types/todo/edits';
import { findCompletion } from './completion';
import { Highlights, ParsedChips } from './Marks';
import { PastedLines } from './PastedLines';
import { shiftSpans } from './spans';
import { splitPastedLines } from './split-pasted-lines';
import { type ParsedText, useParsedText } from './use-parsed-text';

export function QuickAdd({ defaults }: { defaults: QuickDefaults }): ReactNode {
  const { text = '', ignore = [] } = useDrafts((drafts) => drafts['quick add']) ?? {};
  const pasted = useDrafts((drafts) => drafts.pasted?.text);
  const parsed = useParsedText({ ...defaults, text, ignore });
  const [box, backdrop] = [useRef<HTMLInputElement>(null), useRef<HTMLDivElement>(null)];

  // The caret is noted only by typing, so that suggestions do not spring up at a click or after Escape.
  const [{ caret, picked }, setPlace] = useState<{ caret?: number; picked: number }>({ picked: 0 });
  const lists = useWritableLists();
  const completion = caret ? findCompletion(text.slice(0, caret), lists, currentTodos().values()) : undefined;
  const stopCompleting = (): void => setPlace({ picked: 0 });

  const setText = (next: string): void =>
    setDraft('quick add', next ? { text: next, ignore: shiftSpans(ignore, text, next) } : undefined);

  const unmark = ({ start, end }: Schemas['SpanDto']): void => {
    setDraft('quick add', { text, ignore: [...ignore, { start, end }] });
    box.current?.focus();
  };
  const unmarkAt = ({ clientX, currentTarget }: MouseEvent<HTMLInputElement>): void => {
    if (currentTarget.selectionStart !== currentTarget.selectionEnd) return;
    const marks = Array.from(backdrop.current?.children ?? [], (mark) => mark.getBoundingClientRect());
    const part = parsed.parts[marks.findIndex(({ left, right }) => left < clientX && clientX < right)];
    if (part) unmark(part);
  };

  const complete = (index: number): void => {
    const head = `${text.slice(0, completion?.start)}${completion?.options[index]?.mark ?? ''} `;
    flushSync(() => setText(head + text.slice(caret).trimStart()));
    box.current?.setSelectionRange(head.length, head.length);
    stopCompleting();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!completion || event.nativeEvent.isComposing) return;
    const [{ key }, count] = [event, completion.options.length];
    if (key === 'ArrowDown') setPlace({ caret, picked: (picked + 1) % count });
    else if (key === 'ArrowUp') setPlace({ caret, picked: (picked + count - 1) % count });
    else if (key === 'Enter' || (key === 'Tab' && !event.shiftKey)) complete(picked);
    else if (key === 'Escape') stopCompleting();
    else return;
    event.preventDefault();
  };

  const onPaste = (event: ClipboardEvent<HTMLInputElement>): void => {
    const clip = event.clipboardData.getData('text');
    if (splitPastedLines(clip).length < 2) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    const whole = text.slice(0, selectionStart ?? 0) + clip + text.slice(selectionEnd ?? 0);
    setDraft('pasted', { text: pasted ? `${pasted}\n${whole}` : whole });
    setText('');
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!text.trim()) return;
    quickAdd([{ text, ignore, parsed: toParsedFields(parsed) }], defaults);
    setText('');
    stopCompleting();
    box.current?.focus();
  };
  const alignBackdrop = (): void => backdrop.current?.scrollTo(box.current?.scrollLeft ?? 0, 0);

  return (
    <form className="column dock quick-add" onSubmit={submit}>
      <div className="entry">
        <Plus />
        <div className="marked">
          <div ref={backdrop} aria-hidden>
            <Highlights text={text} parts={parsed.parts} />
          </div>
          <input
            id="entry"
            ref={box}
            role="combobox"
            aria-label="Add a todo"
            aria-describedby="quick-hint"
            aria-autocomplete="list"
            aria-expanded={completion !== undefined}
            aria-controls={completion && 'completions'}
            aria-activedescendant={completion && `completion-${picked}`}
            placeholder="Add a todo"
            autoComplete="off"
            enterKeyHint="done"
            value={text}
            onChange={({ target }) => {
              setText(target.value);
              setPlace({ caret: target.selectionStart ?? 0, picked: 0 });
            }}
            onKeyDown={onKeyDown}
            onClick={unmarkAt}
            onPaste={onPaste}
            onScroll={alignBackdrop}
            onSelect={alignBackdrop}
            onBlur={stopCompleting}
          />
        </div>
        {text.trim() && <button className="button primary">Add</button>}
        {completion && (
          <ul
            id="completions"
            className="completions"
            role="listbox"
            aria-label="Suggestions"
            onMouseDown={(event) => event.preventDefault()}
          >
            {completion.options.map(({ name, list }, index) => (
              <li
                key={index}
                id={`completion-${index}`}
                className="nav-item"
                role="option"
                aria-selected={index === picked}
                onClick={() => complete(index)}
              >
                {list ? <ColorDot color={list.color} /> : <Tag />}
                <span>{name}</span>
              </li>
            ))}
          </ul>
        )}
      </div>
      <div id="quick-hint" className="quick-hint">
        {parsed.parts.length > 0 ? (
          <ParsedChips text={text} parsed={parsed} onUnmark={unmark} />
        ) : (
          <p className="hint">
            Try <code>tomorrow 9am</code> <code>every Friday</code> <code>#list</code> <code>@label</code>{' '}
            <code>!high</code>
          </p>
        )}
      </div>
      {pasted && <PastedLines pasted={pasted} defaults={defaults} />}
    </form>
  );
}

function toParsedFields({ preview, isCurrent }: ParsedText): TodoFields | undefined {
  if (!preview || !isCurrent) return undefined;
  const { title, due, recurrence, labels, priority, listId } = preview;
  return { title, due, recurrence, labels, priority, listId };
}
