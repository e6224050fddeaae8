import { Hourglass, Link, X } from 'lucide-react';
import { type ReactNode, useCallback, useRef, useState } from 'react';
import { type List, type Schemas, unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import {
  Avatar,
  CopyField,
  IconButton,
  ItemButton,
  ItemRow,
  Select,
  TaskOutcome,
} from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { useFetched } from '../hooks/use-fetched';
import { useMembers } from '../hooks/use-lists';
import { useTask } from '../hooks/use-task';
import { useMe, useSession } from '../session/current-user';

type Member = Schemas['MemberDto'];
type GuestRole = Schemas['InviteDto']['role'];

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
  const sendsMail = useSession((session) => session.options?.mail);
  const roleSelect = useRef<HTMLSelectElement>(null);
  const [link, setLink] = useState<Schemas['InvitationLinkDto']>();
  const getRole = (): GuestRole => roleSelect.current?.value as GuestRole;
  const invite = task.submit(async (field, form) => {
    const body = { email: field('email'), role: getRole() };
    await unwrap(api.POST('/lists/{id}/invitations', { ...byId(id), body }));
    form.reset();
    reload();
    return sendsMail
      ? `${body.email} will find the invitation in their sidebar, or get a link by mail.`
      : `If ${body.email} has an account here, the invitation is now in their sidebar. If not, give them a link.`;
  });
  const createLink = async (): Promise<string> => {
    const body = { role: getRole() };
    const created = await unwrap(api.POST('/lists/{id}/invitation-links', { ...byId(id), body }));
    setLink(created);
    reload();
    const token = created.url.split('#invite=')[1] ?? '';
    const { signup } = await unwrap(api.POST('/invitations/preview', { body: { token } }));
    return signup
      ? 'One person can join with it, and create an account if they have none.'
      : 'One person can join with it. They need an account first, which an admin can make.';
  };
  const withdraw = (invitationId: number): Promise<void> =>
    unwrap(api.DELETE('/lists/{id}/invitations/{invitationId}', { params: { path: { id, invitationId } } }))
      .then(() => setLink((shown) => (shown?.id === invitationId ? undefined : shown)))
      .finally(reload);

  return (
    <>
      <ul className="items" aria-label="Pending invitations">
        {pending.map((invitation) => (
          <ItemRow
            key={invitation.id}
            icon={invitation.email ? <Hourglass /> : <Link />}
            title={invitation.email || 'Invitation link'}
            note={`${invitation.email ? 'Invited' : 'Not used yet'} · ${ROLES.get(invitation.role) ?? ''} · Expires ${formatDayOrInstant(invitation.expiresAt, timeZone)}`}
          >
            <ItemButton
              name="Withdraw"
              itemName={invitation.email || 'invitation link'}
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
        <Select ref={roleSelect} aria-label="Role" options={[...ROLES]} />
        <button className="button">Invite</button>
      </form>
      <div className="inline">
        <span className="hint grow">Or pass on a link yourself, for the same role.</span>
        <button className="button" onClick={() => task.run(createLink)}>
          Create link
        </button>
      </div>
      {link && (
        <CopyField
          key={link.id}
          label="Copy this link now. It is shown only once"
          value={link.url}
          autoFocus
        />
      )}
      <TaskOutcome task={task} />
    </>
  );
}
