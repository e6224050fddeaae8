import { type ReactNode, useCallback, useState } from 'react';
import { type Schemas, unwrap, type User } from 'tickbox/client';
import { searchable } from '../../../src/shared/folding';
import { api, byId } from '../api/client';
import { Avatar, Field, ItemButton, ItemRow, Select, TaskOutcome } from '../components/controls';
import { useFetched } from '../hooks/use-fetched';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { DeleteOtherAccount } from './DeleteAccount';

const ROLES = [
  ['user', 'User'],
  ['admin', 'Admin'],
] as const;
const SHOWN = 50;

function describeAccount({ email, role, disabled }: User): string {
  return [email, role === 'admin' && 'Admin', disabled && 'Disabled'].filter(Boolean).join(' · ');
}

export function Accounts(): ReactNode {
  const me = useMe();
  const [users = [], reload] = useFetched(useCallback((signal) => api.GET('/users', { signal }), []));
  const [editing, setEditing] = useState<User>();
  const [isDeleting, setDeleting] = useState(false);
  const [query, setQuery] = useState('');
  const found = users.filter(
    ({ name, email }) => email && searchable(`${name} ${email}`).includes(searchable(query)),
  );
  const onDone = (): void => {
    setEditing(undefined);
    setDeleting(false);
    reload();
  };
  if (editing && isDeleting) return <DeleteOtherAccount user={editing} users={users} onDone={onDone} />;
  if (editing)
    return <AccountForm key={editing.id} user={editing} onDone={onDone} onDelete={() => setDeleting(true)} />;
  return (
    <>
      <div className="stack">
        <h3>
          Accounts <small>You cannot see their todos</small>
        </h3>
        {users.length > 10 && (
          <input
            type="search"
            aria-label="Find an account"
            placeholder="Find an account"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
        )}
        <ul className="items">
          {found.slice(0, SHOWN).map((user) => (
            <ItemRow
              key={user.id}
              icon={<Avatar name={user.name} />}
              title={user.name}
              note={describeAccount(user)}
            >
              {user.id !== me.id && (
                <ItemButton name="Edit" itemName={user.email ?? ''} onClick={() => setEditing(user)} />
              )}
            </ItemRow>
          ))}
        </ul>
        {found.length > SHOWN && <p className="hint">and {(found.length - SHOWN).toLocaleString()} more</p>}
      </div>
      <section>
        <AccountForm onDone={onDone} />
      </section>
    </>
  );
}

function AccountForm({
  user,
  onDone,
  onDelete,
}: {
  user?: User;
  onDone: () => void;
  onDelete?: () => void;
}): ReactNode {
  const task = useTask();
  const submit = task.submit(async (field, form) => {
    const [email, password] = [field('email'), field('password')];
    const about = {
      email,
      name: field('name').trim() || undefined,
      role: field('role') as Schemas['UserDto']['role'],
    };
    await unwrap(
      user
        ? api.PATCH('/users/{id}', { ...byId(user.id), body: { ...about, password: password || undefined } })
        : api.POST('/users', { body: { ...about, password } }),
    );
    form.reset();
    onDone();
  });
  const toggleDisabled = ({ id, disabled }: User): void =>
    task.run(() =>
      unwrap(api.PATCH('/users/{id}', { ...byId(id), body: { disabled: !disabled } })).then(onDone),
    );
  return (
    <form className="stack" onSubmit={submit}>
      <h3>{user ? user.name : 'New account'}</h3>
      <div className="pair">
        <Field
          label="E-mail"
          name="email"
          type="email"
          required
          autoComplete="off"
          autoFocus={user !== undefined}
          defaultValue={user?.email ?? ''}
        />
        <Field label="Name" name="name" autoComplete="off" defaultValue={user?.name} />
        <Field
          label={user ? 'New password, if any' : 'Password'}
          name="password"
          type="password"
          required={!user}
          minLength={8}
          autoComplete="new-password"
        />
        <label className="field">
          <span>Role</span>
          <Select name="role" defaultValue={user?.role} options={[...ROLES]} />
        </label>
      </div>
      {user && (
        <p className="hint">
          A disabled account cannot be used and is sent nothing. Its lists and todos stay.
        </p>
      )}
      <TaskOutcome task={task} />
      <div className="inline">
        <button className="button primary" aria-busy={task.busy}>
          {user ? 'Save' : 'Add account'}
        </button>
        {user && (
          <>
            <button type="button" className="button" onClick={onDone}>
              Cancel
            </button>
            <span className="grow" />
            <button type="button" className="button" onClick={() => toggleDisabled(user)}>
              {user.disabled ? 'Enable account' : 'Disable account'}
            </button>
            <button type="button" className="button danger" onClick={onDelete}>
              Delete account
            </button>
          </>
        )}
      </div>
    </form>
  );
}
