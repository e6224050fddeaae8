import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type List, type Schemas, unwrap } from 'tickbox/client';
import { Avatar, IconButton, Outcome, Select } from '../controls';
import { useMembers, useTask } from '../hooks';
import { api, byId } from '../state/api';

type GuestRole = Schemas['InviteDto']['role'];
const ROLES = new Map([
  ['editor', 'Can edit'],
  ['viewer', 'Can view'],
]);

export function Sharing({ list }: { list: List }): ReactNode {
  const [members = [], reload] = useMembers(list.id);
  const task = useTask();
  const member = (userId: number): { params: { path: { id: number; userId: number } } } => ({
    params: { path: { id: list.id, userId } },
  });
  const invite = task.submit(async (field, form) => {
    await unwrap(
      api.POST('/lists/{id}/invitations', {
        ...byId(list.id),
        body: { email: field('email'), role: field('role') as GuestRole },
      }),
    );
    form.reset();
    return `If ${field('email')} has an account here, the invitation is now in their sidebar.`;
  });

  return (
    <section className="stack">
      <h3>People</h3>
      <ul className="items">
        {members.map(({ userId, name, email, role }) => (
          <li key={userId}>
            <Avatar name={name} />
            <div>
              {name}
              <small>{email}</small>
            </div>
            {list.role === 'owner' && role !== 'owner' ? (
              <>
                <Select
                  aria-label={`Role of ${name}`}
                  value={role}
                  options={[...ROLES]}
                  onChange={({ target }) =>
                    task.run(() =>
                      unwrap(
                        api.PATCH('/lists/{id}/members/{userId}', {
                          ...member(userId),
                          body: { role: target.value as GuestRole },
                        }),
                      ).then(reload),
                    )
                  }
                />
                <IconButton
                  icon={X}
                  label={`Remove ${name}`}
                  onClick={() =>
                    task.run(() =>
                      unwrap(api.DELETE('/lists/{id}/members/{userId}', member(userId))).then(reload),
                    )
                  }
                />
              </>
            ) : (
              <small>{ROLES.get(role) ?? 'Owner'}</small>
            )}
          </li>
        ))}
      </ul>
      {list.role === 'owner' && (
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
      )}
      <Outcome task={task} />
    </section>
  );
}
