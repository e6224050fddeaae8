import { BellRing, Mail, Radio } from 'lucide-react';
import { type ReactNode, useCallback, useEffect } from 'react';
import { type Schemas, unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import { Field, ItemButton, ItemRow, TaskOutcome } from '../components/controls';
import { formatDayOrInstant } from '../dates';
import { useFetched } from '../hooks/use-fetched';
import { useTask } from '../hooks/use-task';
import { useMe, useSession } from '../session/current-user';
import { pushOnThisDevice, startPush, stopPush } from '../session/push';
import { Health } from './Health';

type Channel = Schemas['ChannelDto'];

const RELOAD_INTERVAL = 3000;
const ICONS = { email: <Mail />, ntfy: <Radio />, push: <BellRing /> };

export function Channels(): ReactNode {
  const [me, mail, task] = [useMe(), useSession((session) => session.options?.mail), useTask()];
  const [channels = [], reload] = useFetched(useCallback((signal) => api.GET('/channels', { signal }), []));
  // A test's result shows in the channel's health, which the change feed does not carry.
  useEffect(() => {
    const timer = setInterval(reload, RELOAD_INTERVAL);
    return () => clearInterval(timer);
  }, [reload]);
  const isHere = ({ id }: Channel): boolean => id === pushOnThisDevice()?.channelId;
  const describeChannel = (channel: Channel): string =>
    ({
      email: me.email ?? '',
      ntfy: channel.url ?? '',
      push: isHere(channel) ? 'This device' : 'Another device',
    })[channel.type];
  const describeStatus = ({ active, confirmed, disabledReason, createdAt }: Channel): string => {
    if (!active) return `Turned off. ${disabledReason ?? ''}`;
    return confirmed
      ? `Added ${formatDayOrInstant(createdAt, me.timeZone)}`
      : 'Follow the link that was mailed there';
  };

  const add = (body: Schemas['CreateChannelDto']): Promise<void> =>
    unwrap(api.POST('/channels', { body })).then(reload);
  const addNtfy = task.submit(async (field, form) => {
    await add({ type: 'ntfy', url: field('url'), token: field('token') || undefined });
    form.reset();
  });
  const test = async (channel: Channel): Promise<string> => {
    await unwrap(api.POST('/channels/{id}/test', byId(channel.id)));
    return channel.confirmed ? 'A test is on its way.' : 'The link is on its way again.';
  };
  const remove = async (channel: Channel): Promise<void> => {
    await (isHere(channel) ? stopPush() : unwrap(api.DELETE('/channels/{id}', byId(channel.id))));
    reload();
  };

  return (
    <>
      <div className="stack">
        <p className="hint">
          Where you are told of your reminders, of todos that are assigned to you, and of invitations.
        </p>
        <ul className="items">
          {channels.map((channel) => (
            <ItemRow
              key={channel.id}
              icon={ICONS[channel.type]}
              title={describeChannel(channel)}
              note={
                <>
                  {describeStatus(channel)}
                  {channel.active && <Health health={channel.health} />}
                </>
              }
            >
              {channel.active && (
                <ItemButton
                  name={channel.confirmed ? 'Test' : 'Resend'}
                  itemName={describeChannel(channel)}
                  onClick={() => task.run(() => test(channel))}
                />
              )}
              <ItemButton
                name="Remove"
                itemName={describeChannel(channel)}
                danger
                onClick={() => task.run(() => remove(channel))}
              />
            </ItemRow>
          ))}
        </ul>
        <div className="inline">
          {!channels.some((channel) => isHere(channel) && channel.active) && (
            <button className="button primary" onClick={() => task.run(() => startPush().then(reload))}>
              <BellRing /> Notify this device
            </button>
          )}
          {mail && me.email && !channels.some(({ type }) => type === 'email') && (
            <button className="button" onClick={() => task.run(() => add({ type: 'email' }))}>
              <Mail /> Send me e-mail
            </button>
          )}
        </div>
        <TaskOutcome task={task} />
      </div>
      <section>
        <form className="stack" onSubmit={addNtfy}>
          <div className="pair">
            <Field label="ntfy topic" name="url" type="url" required placeholder="https://ntfy.sh/my-topic" />
            <Field label="Its access token, if any" name="token" autoComplete="off" />
          </div>
          <div>
            <button className="button">Add topic</button>
          </div>
        </form>
      </section>
    </>
  );
}
