import { Hourglass, X } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { type List, type Schemas, unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import { Avatar, IconButton, ItemButton, ItemRow, Select, TaskOutcome } from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { useFetched } from '../hooks/use-fetched';
import { useMembers } from '../hooks/use-lists';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';

type Member = Schemas['MemberDto'];

const ROLES = new Map([
  ['editor', 'Can edit'],
  ['viewer', 'Can view'],
]);

export function Sharing({ list }: { list: List }): ReactNode {
  const [members = [], reload] = useMembers(list.id);
  const task = useTask();
  const isOwner = list.role === 'owner';

  const setRole = ({ userId, name }: Member, role: Member['role']): void => {
    if (role === 'owner' && !confirm(`Hand “${list.name}” over to ${name}? You become an editor.`)) return;
    const params = { path: { id: list.id, userId } };
    task.run(() =>
      unwrap(api.PATCH('/lists/{id}/members/{userId}', { params, body: { role } })).then(reload),
    );
  };
  const remove = ({ userId }: Member): Promise<void> =>
    unwrap(api.DELETE('/lists/{id}/members/{userId}', { params: { path: { id: list.id, userId } } })).then(
      reload,
    );

  return (
    <section className="stack">
      <h3>People</h3>
      <ul className="items">
        {members.map((member) => (
          <ItemRow
            key={member.userId}
            icon={<Avatar name={member.name} />}
            title={member.name}
            note={member.email}
          >
            {isOwner && member.role !== 'owner' ? (
              <>
                <Select
                  aria-label={`Role of ${member.name}`}
                  value={member.role}
                  options={[...ROLES, ['owner', 'Owner…']]}
                  onChange={({ target }) => setRole(member, target.value as Member['role'])}
                />
                <IconButton
                  icon={X}
                  label={`Remove ${member.name}`}
                  onClick={() => task.run(() => remove(member))}
                />
              </>
            ) : (
              <small>{ROLES.get(member.role) ?? 'Owner'}</small>
            )}
          </ItemRow>
        ))}
      </ul>
      <TaskOutcome task={task} />
      {isOwner && <ListInvitations list={list} />}
    </section>
  );
}

function ListInvitations({ list }: { list: List }): ReactNode {
  const [{ id }, { timeZone }, task] = [list, useMe(), useTask()];
  const [pending = [], reload] = useFetched(
    useCallback((signal) => api.GET('/lists/{id}/invitations', { ...byId(id), signal }), [id]),
    { reloadOn: list },
  );
  const invite = task.submit(async (field, form) => {
    const body = { email: field('email'), role: field('role') as Schemas['InviteDto']['role'] };
    await unwrap(api.POST('/lists/{id}/invitations', { ...byId(id), body }));
    form.reset();
    reload();
    return `If ${body.email} has an account here, the invitation is now in their sidebar.`;
  });
  const withdraw = (invitationId: number): Promise<void> =>
    unwrap(
      api.DELETE('/lists/{id}/invitations/{invitationId}', { params: { path: { id, invitationId } } }),
    ).finally(reload);

  return (
    <>
      <ul className="items" aria-label="Pending invitations">
        {pending.map((invitation) => (
          <ItemRow
            key={invitation.id}
            icon={<Hourglass />}
            title={invitation.email}
            note={`Invited · ${ROLES.get(invitation.role) ?? ''} · Expires ${formatDayOrInstant(invitation.expiresAt, timeZone)}`}
          >
            <ItemButton
              name="Withdraw"
              itemName={invitation.email}
              danger
              onClick={() => task.run(() => withdraw(invitation.id))}
            />
          </ItemRow>
        ))}
      </ul>
      <form className="inline" onSubmit={invite}>
        <input
          className="grow"
          name="email"
          type="email"
          required
          aria-label="E-mail to invite"
          placeholder="E-mail address"
        />
        <Select name="role" aria-label="Role" options={[...ROLES]} />
        <button className="button">Invite</button>
      </form>
      <TaskOutcome task={task} />
    </>
  );
}
