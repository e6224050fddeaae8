import { Webhook as WebhookIcon } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import { type Schemas, unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import { Checkbox, CopyField, Field, ItemButton, ItemRow, Select, TaskOutcome } from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { formatCount } from '../format/text';
import { useFetched } from '../hooks/use-fetched';
import { useLists } from '../hooks/use-lists';
import { useTask } from '../hooks/use-task';
import { useMe } from '../session/current-user';
import { Health } from './Health';

type Webhook = Schemas['WebhookDto'];

const EVENTS: Record<Webhook['events'][number], string> = {
  'todo.created': 'Todo created',
  'todo.updated': 'Todo changed',
  'todo.completed': 'Todo completed',
  'todo.deleted': 'Todo deleted',
  'comment.created': 'Comment written',
  'reminder.due': 'Reminder due',
};

export function Webhooks(): ReactNode {
  const [webhooks = [], reload] = useFetched(useCallback((signal) => api.GET('/webhooks', { signal }), []));
  const [created, setCreated] = useState<Schemas['NewWebhookDto']>();
  const [opened, setOpened] = useState<Webhook>();
  const close = (): void => {
    setOpened(undefined);
    reload();
  };
  if (opened) return <OpenWebhook webhook={opened} onDone={close} />;

  const create = async ({ active, ...body }: Settings): Promise<void> => {
    setCreated(await unwrap(api.POST('/webhooks', { body })));
    reload();
  };
  return (
    <>
      <div className="stack">
        <p className="hint">Tickbox posts signed JSON to these addresses when something happens.</p>
        <ul className="items">
          {webhooks.map((webhook) => (
            <ItemRow
              key={webhook.id}
              icon={<WebhookIcon />}
              title={webhook.url}
              note={
                webhook.active ? (
                  <>
                    {formatCount(webhook.events.length, 'kind')} of event
                    <Health health={webhook.health} />
                  </>
                ) : (
                  `Turned off. ${webhook.disabledReason ?? ''}`
                )
              }
            >
              <ItemButton name="Open" itemName={webhook.url} onClick={() => setOpened(webhook)} />
            </ItemRow>
          ))}
        </ul>
        {created && webhooks.some(({ id }) => id === created.id) && (
          <CopyField label="Copy this secret now. It is not shown again." autoFocus value={created.secret} />
        )}
      </div>
      <section>
        <WebhookForm save={create}>
          <button className="button primary">Add webhook</button>
        </WebhookForm>
      </section>
    </>
  );
}

type Settings = Pick<Webhook, 'url' | 'events' | 'listId' | 'active'>;

function WebhookForm({
  webhook,
  save,
  children,
}: {
  webhook?: Webhook;
  save: (settings: Settings) => Promise<void>;
  children: ReactNode;
}): ReactNode {
  const [lists, task] = [useLists(), useTask()];
  const events = Object.keys(EVENTS) as Webhook['events'];
  const submit = task.submit(async (field, form) => {
    await save({
      url: field('url'),
      events: events.filter(field),
      listId: Number(field('listId')) || null,
      active: field('active') !== '',
    });
    form.reset();
  });
  return (
    <form className="stack" onSubmit={submit}>
      <div className="pair">
        <Field
          label="Address"
          name="url"
          type="url"
          required
          placeholder="https://example.com/hook"
          autoFocus={webhook !== undefined}
          defaultValue={webhook?.url}
        />
        <label className="field">
          <span>For</span>
          <Select
            name="listId"
            defaultValue={webhook?.listId ?? 0}
            options={[[0, 'All lists'], ...lists.map(({ id, name }) => [id, name] as const)]}
          />
        </label>
      </div>
      <div className="checks" role="group" aria-label="Events">
        {events.map((event) => (
          <Checkbox
            key={event}
            name={event}
            label={EVENTS[event]}
            defaultChecked={webhook?.events.includes(event) ?? true}
          />
        ))}
      </div>
      {webhook && <Checkbox name="active" label="Turned on" defaultChecked={webhook.active} />}
      <TaskOutcome task={task} />
      <div className="inline">{children}</div>
    </form>
  );
}

function OpenWebhook({ webhook, onDone }: { webhook: Webhook; onDone: () => void }): ReactNode {
  const [{ id }, { timeZone }, task] = [webhook, useMe(), useTask()];
  const [deliveries, reload] = useFetched(
    useCallback(
      (signal) =>
        api.GET('/webhooks/{id}/deliveries', { params: { path: { id }, query: { limit: 20 } }, signal }),
      [id],
    ),
  );
  const remove = (): void => {
    if (confirm('Delete this webhook?'))
      task.run(() => unwrap(api.DELETE('/webhooks/{id}', byId(id))).then(onDone));
  };
  return (
    <>
      <WebhookForm
        webhook={webhook}
        save={(body) => unwrap(api.PATCH('/webhooks/{id}', { ...byId(id), body })).then(onDone)}
      >
        <button className="button primary">Save</button>
        <button type="button" className="button" onClick={onDone}>
          Cancel
        </button>
        <span className="grow" />
        <button type="button" className="button danger" onClick={remove}>
          Delete webhook
        </button>
        <TaskOutcome task={task} />
      </WebhookForm>
      <section className="stack">
        <div className="inline">
          <h3 className="grow">Latest deliveries</h3>
          <ItemButton name="Refresh" itemName="deliveries" onClick={reload} />
        </div>
        {deliveries?.length === 0 && <p className="hint">None yet.</p>}
        <ul className="items">
          {deliveries?.map(({ id: key, type, status, tries, lastError, createdAt }) => (
            <ItemRow
              key={key}
              icon={null}
              title={EVENTS[type]}
              note={[formatDayOrInstant(createdAt, timeZone), formatCount(tries, 'attempt'), lastError]
                .filter(Boolean)
                .join(' · ')}
            >
              <small className={status === 'delivered' ? 'green' : 'amber'}>{status}</small>
            </ItemRow>
          ))}
        </ul>
      </section>
    </>
  );
}
