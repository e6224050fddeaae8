import type { ReactNode } from 'react';
import { unwrap } from 'tickbox/client';
import { api } from '../api/client';
import { Field, TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { goTo, openDialog, useView } from '../state/navigation';

export function LabelSettings(): ReactNode {
  const [view, task] = [useView(), useTask()];
  if (view.name !== 'label') return null;
  const params = { path: { name: view.label } };

  const rename = task.submit(async (field) => {
    const name = field('name').trim();
    await unwrap(api.PATCH('/labels/{name}', { params, body: { name } }));
    openDialog();
    goTo({ name: 'label', label: name });
  });
  const remove = async (): Promise<void> => {
    await unwrap(api.DELETE('/labels/{name}', { params }));
    openDialog();
    goTo({ name: 'inbox' });
  };
  const question = `Take the label “${view.label}” off every todo that you can edit? The todos stay.`;

  return (
    <form className="stack" onSubmit={rename}>
      <Field
        label="Name"
        name="name"
        required
        autoFocus
        data-first
        defaultValue={view.label}
        autoComplete="off"
      />
      <p className="hint">Give it another label’s name to merge the two.</p>
      <TaskOutcome task={task} />
      <div className="inline">
        <button className="button primary">Rename</button>
        <button type="button" className="button danger" onClick={() => confirm(question) && task.run(remove)}>
          Delete label
        </button>
      </div>
    </form>
  );
}
