import { type ReactNode, useCallback, useEffect } from 'react';
import { unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import { TaskOutcome } from '../components/controls';
import { useFetched } from '../hooks/use-fetched';
import { useTask } from '../hooks/use-task';
import { storeList } from '../state/list-actions';
import { goTo, useNavigation } from '../state/navigation';

export function Invitations(): ReactNode {
  const view = useNavigation((navigation) => navigation.view);
  const [invitations, reload] = useFetched(
    useCallback((signal) => api.GET('/invitations', { signal }), []),
    { reloadOn: view },
  );
  const task = useTask();
  // The change feed does not carry invitations.
  useEffect(() => {
    const timer = setInterval(() => document.hidden || reload(), 15_000);
    addEventListener('focus', reload);
    return () => {
      clearInterval(timer);
      removeEventListener('focus', reload);
    };
  }, [reload]);

  const accept = async (id: number): Promise<void> => {
    const list = await unwrap(api.POST('/invitations/{id}/accept', byId(id))).finally(reload);
    storeList(list);
    goTo({ name: 'list', id: list.id });
  };
  return (
    <>
      {invitations?.map(({ id, listName, from, role }) => (
        <div key={id} className="invitation">
          <p>
            {from.name} {from.email && `(${from.email})`} invites you to {role === 'editor' ? 'edit' : 'view'}{' '}
            <b>{listName}</b>.
          </p>
          <button className="button primary" onClick={() => task.run(() => accept(id))}>
            Accept
          </button>
          <button
            className="button"
            onClick={() => task.run(() => unwrap(api.DELETE('/invitations/{id}', byId(id))).finally(reload))}
          >
            Decline
          </button>
        </div>
      ))}
      <TaskOutcome task={task} />
    </>
  );
}
