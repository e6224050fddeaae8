import { Plus } from 'lucide-react';
import type { ReactNode, SubmitEvent } from 'react';
import type { Schemas, Todo } from 'tickbox/client';
import { nameOfMoment } from '../dates';
import { useEntry } from '../state/drafts';
import { useReplica } from '../state/replica';
import { useMe } from '../state/session';
import { toast } from '../state/toasts';
import { quickAdd } from '../state/todo-actions';

export function QuickAdd({ defaults }: { defaults: Omit<Schemas['QuickAddDto'], 'text'> }): ReactNode {
  const { text, setText, giveBack } = useEntry('quick add');
  const { timeZone } = useMe();

  // Its words may have sent it out of this view.
  const announce = ({ listId, due }: Todo): void => {
    if (listId === defaults.listId && (!defaults.due || due === defaults.due)) return;
    toast(
      `Added to ${useReplica.getState().list.get(listId)?.name ?? 'a list'}${due ? `, due ${nameOfMoment(due, timeZone)}` : ''}`,
    );
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!text.trim()) return;
    setText('');
    quickAdd({ ...defaults, text }, announce, () => giveBack(text));
  };

  return (
    <form className="column quick-add" onSubmit={submit}>
      <div className="entry">
        <Plus />
        <input
          id="entry"
          aria-label="Add a todo"
          aria-describedby="quick-hint"
          placeholder="Add a todo"
          autoComplete="off"
          enterKeyHint="done"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {text.trim() && <button className="button primary">Add</button>}
      </div>
      <p id="quick-hint" className="hint">
        Try <code>tomorrow 9am</code> <code>every Friday</code> <code>#list</code> <code>@label</code>{' '}
        <code>!high</code>
      </p>
    </form>
  );
}
