import { unwrap } from 'tickbox/client';
import { api, byId } from '../api/client';
import { UserFacingError } from '../api/errors';
import { readLocal, writeLocal } from '../storage/local-storage';
import { currentOwnerKey } from './current-user';

interface PushRegistration {
  owner: string;
  channelId: number;
}

export function pushOnThisDevice(): PushRegistration | undefined {
  return readLocal('push') as PushRegistration | undefined;
}

async function pushManager(): Promise<PushManager | undefined> {
  return 'serviceWorker' in navigator
    ? (await navigator.serviceWorker.getRegistration())?.pushManager
    : undefined;
}

export async function startPush(): Promise<void> {
  // This comes first, because a browser only asks for permission just after a click.
  const permission = 'Notification' in window ? await Notification.requestPermission() : undefined;
  const manager = await pushManager();
  if (!manager)
    throw new UserFacingError(
      'Push needs HTTPS or localhost. On an iPhone, add Tickbox to the Home Screen first.',
    );
  if (permission !== 'granted')
    throw new UserFacingError(
      'This browser blocks notifications from Tickbox. Allow them in its site settings.',
    );

  const { publicKey } = await unwrap(api.GET('/channels/push-key'));
  // A subscription that was made with another server's key would block the new one.
  await (await manager.getSubscription())?.unsubscribe();
  const subscription = await manager
    .subscribe({ userVisibleOnly: true, applicationServerKey: publicKey })
    .catch(() => {
      throw new UserFacingError('This browser could not reach its push service.');
    });
  const body = { type: 'push' as const, subscription: { ...subscription.toJSON() } };
  writeLocal('push', {
    owner: currentOwnerKey(),
    channelId: (await unwrap(api.POST('/channels', { body }))).id,
  });
}

/** If the server cannot be told, it turns the channel off when the push service next refuses it. */
export async function stopPush(): Promise<void> {
  const push = pushOnThisDevice();
  if (!push) return;
  writeLocal('push', undefined);
  await Promise.allSettled([
    pushManager().then(async (manager) => (await manager?.getSubscription())?.unsubscribe()),
    push.owner === currentOwnerKey() && api.DELETE('/channels/{id}', byId(push.channelId)),
  ]);
}
