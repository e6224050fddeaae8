import type { ReactNode } from 'react';
import { type List, type Schemas, unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import { Field, TaskOutcome } from '../components/controls';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { storeList } from '../state/list-actions';
import { goTo, openDialog, useView } from '../state/navigation';
import { useReplica } from '../sync/replica';
import { Sharing } from './Sharing';

const COLORS = {
  Blue: '#3b6fe0',
  Green: '#1f9d6b',
  Amber: '#e08a1e',
  Red: '#dc4c4c',
  Pink: '#d8559c',
  Purple: '#9257d6',
  Teal: '#1899ab',
  Grey: '#7c8494',
};

export function NewList(): ReactNode {
  return <ListForm action="Create list" save={(body) => unwrap(api.POST('/lists', { body }))} />;
}

export function ListSettings(): ReactNode {
  const view = useView();
  const list = useReplica((replica) => replica.list.get(view.name === 'list' ? view.id : 0));
  const [me, task] = [useMe(), useTask()];
  if (!list) return null;

  const save = (body: Schemas['UpdateListDto']): Promise<List> =>
    unwrap(api.PATCH('/lists/{id}', { ...byId(list.id), body }));
  const confirmAndLeave = (question: string, request: () => Promise<unknown>) => (): void => {
    if (!confirm(question)) return;
    task.run(async () => {
      await request();
      openDialog();
      goTo({ name: 'inbox' });
    });
  };
  const remove = confirmAndLeave(`Delete “${list.name}”? Its todos go to your trash.`, () =>
    unwrap(api.DELETE('/lists/{id}', byId(list.id))),
  );
  const leave = confirmAndLeave(`Leave “${list.name}”?`, () =>
    unwrap(api.DELETE('/lists/{id}/members/{userId}', { params: { path: { id: list.id, userId: me.id } } })),
  );

  return (
    <>
      {list.role === 'owner' && <ListForm list={list} action="Save" save={save} />}
      <Sharing list={list} />
      <section className="inline">
        {list.role === 'owner' && (
          <button
            className="button"
            onClick={() => task.run(() => save({ archived: !list.archived }).then(storeList))}
          >
            {list.archived ? 'Unarchive' : 'Archive'}
          </button>
        )}
        <button className="button danger" onClick={list.role === 'owner' ? remove : leave}>
          {list.role === 'owner' ? 'Delete list' : 'Leave list'}
        </button>
        <TaskOutcome task={task} />
      </section>
    </>
  );
}

function ListForm({
  list,
  action,
  save,
}: {
  list?: List;
  action: string;
  save: (body: Schemas['CreateListDto']) => Promise<List>;
}): ReactNode {
  const task = useTask();
  const submit = task.submit(async (field) => {
    const saved = await save({ name: field('name'), color: field('color') || undefined });
    storeList(saved);
    openDialog();
    goTo({ name: 'list', id: saved.id });
  });
  return (
    <form className="stack" onSubmit={submit}>
      <Field
        label="Name"
        name="name"
        required
        autoFocus={!list}
        data-first={list ? undefined : true}
        defaultValue={list?.name}
        autoComplete="off"
      />
      <div className="inline">
        <div className="swatches" role="radiogroup" aria-label="Color">
          {Object.entries(COLORS).map(([name, color]) => (
            <input
              key={name}
              type="radio"
              name="color"
              value={color}
              aria-label={name}
              style={{ color }}
              defaultChecked={color === (list ? list.color : COLORS.Blue)}
            />
          ))}
        </div>
        <button className="button primary">{action}</button>
      </div>
      <TaskOutcome task={task} />
    </form>
  );
}
