import { type ReactNode, useEffect, useState } from 'react';
import { type Schemas, unwrap, type User } from 'tickbox/client';
import { api, byId } from '../api/client';
import { describeError } from '../api/errors';
import { Field, Select, TaskOutcome } from '../components/controls';
import { formatCount } from '../format/text';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { signOutAndWipe } from '../session/sign-out';
import { useReplica } from '../sync/replica';

type Counts = Schemas['DeletionPreviewDto'];

/** What deleting an account would do. An admin cannot see other people's lists, and so gets no names. */
interface Plan extends Counts {
  heirs: Pick<User, 'id' | 'name' | 'email'>[];
  names?: { handedOver: string[]; deleted: string[] };
}

interface FormProps {
  user: User;
  loadPlan: () => Promise<Plan>;
  remove: (heir?: number) => Promise<unknown>;
  onCancel: () => void;
}

export function DeleteOwnAccount(): ReactNode {
  const me = useMe();
  const [isAsking, setAsking] = useState(false);
  const remove = (heir?: number): Promise<void> =>
    unwrap(api.DELETE('/users/me', { params: { query: { heir } } })).then(signOutAndWipe);
  return (
    <section>
      {isAsking ? (
        <DeletionForm user={me} loadPlan={loadOwnPlan} remove={remove} onCancel={() => setAsking(false)} />
      ) : (
        <button className="button danger" onClick={() => setAsking(true)}>
          Delete account
        </button>
      )}
    </section>
  );
}

export function DeleteOtherAccount({
  user,
  users,
  onDone,
}: {
  user: User;
  users: User[];
  onDone: () => void;
}): ReactNode {
  const send = (query: { heir?: number; dryRun?: boolean }): Promise<unknown> =>
    unwrap(api.DELETE('/users/{id}', { params: { path: { id: user.id }, query } }));
  const loadPlan = async (): Promise<Plan> => ({
    ...((await send({ dryRun: true })) as Counts),
    heirs: users.filter(({ id, email, disabled }) => id !== user.id && email && !disabled),
  });
  return (
    <DeletionForm
      user={user}
      loadPlan={loadPlan}
      remove={(heir) => send({ heir }).then(onDone)}
      onCancel={onDone}
    />
  );
}

async function loadOwnPlan(): Promise<Plan> {
  const counts: Counts = await unwrap(api.DELETE('/users/me', { params: { query: { dryRun: true } } }));
  const names: Plan['names'] = { handedOver: [], deleted: [] };
  const heirs = new Map<number, Plan['heirs'][number]>();
  for (const list of useReplica.getState().list.values()) {
    if (list.role !== 'owner') continue;
    const mayBeShared = !list.inbox && names.handedOver.length < counts.handedOver;
    const members = mayBeShared ? await unwrap(api.GET('/lists/{id}/members', byId(list.id))) : [];
    const guests = members.filter(({ role }) => role !== 'owner');
    for (const { userId, name, email } of guests) heirs.set(userId, { id: userId, name, email });
    names[guests.length > 0 ? 'handedOver' : 'deleted'].push(list.name);
  }
  return { ...counts, names, heirs: [...heirs.values()] };
}

function DeletionForm({ user, loadPlan, remove, onCancel }: FormProps): ReactNode {
  const task = useTask();
  const [loading] = useState(() => loadPlan);
  const [plan, setPlan] = useState<Plan>();
  const [error, setError] = useState<string>();
  const [typed, setTyped] = useState('');
  useEffect(() => {
    loading().then(setPlan, (reason: unknown) => setError(describeError(reason)));
  }, [loading]);
  const isConfirmed = plan !== undefined && typed.trim().toLowerCase() === user.email;

  return (
    <form className="stack" onSubmit={task.submit((field) => remove(Number(field('heir')) || undefined))}>
      <h3>Delete {user.email}</h3>
      {error && (
        <p role="alert" className="error">
          {error}
        </p>
      )}
      {plan && (
        <>
          <PlanSummary plan={plan} />
          <Field
            label="Type the account’s e-mail address to confirm"
            autoComplete="off"
            autoCapitalize="none"
            autoFocus
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </>
      )}
      <TaskOutcome task={task} />
      <div className="inline">
        <button className="button danger" disabled={!isConfirmed} aria-busy={task.busy}>
          Delete for good
        </button>
        <button type="button" className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </form>
  );
}

function PlanSummary({ plan: { handedOver, deleted, names, heirs } }: { plan: Plan }): ReactNode {
  const heirOptions = heirs.map(({ id, name, email }) => [id, email ? `${name} (${email})` : name] as const);
  return (
    <>
      <p>
        <b>{formatCount(deleted, 'private list')} will be deleted for good</b>
        {names ? `: ${names.deleted.join(', ')}.` : ', including the inbox.'}
      </p>
      {handedOver > 0 && (
        <>
          <p>
            <b>{formatCount(handedOver, 'shared list')} will be handed over</b>, with all todos, comments and
            trash{names ? `: ${names.handedOver.join(', ')}.` : '.'}
          </p>
          <label className="field">
            <span>New owner</span>
            <Select name="heir" options={[['', 'The longest-standing editor'], ...heirOptions]} />
          </label>
          <p className="hint">
            If that person is not a member of a list, it goes to its longest-standing editor, or else viewer.
          </p>
        </>
      )}
      <p className="hint">Todos and comments in other people’s lists stay.</p>
    </>
  );
}
