import type { ComponentType, ReactNode } from 'react';
import type { User } from 'tickbox/client';
import { useMe } from '../session/current-user';
import { openSettings, useNavigation } from '../state/navigation';
import { useSync } from '../sync/feed';
import { Account } from './Account';
import { Accounts } from './Accounts';
import { Apps } from './Apps';
import { Channels } from './Channels';
import { General } from './General';
import { Webhooks } from './Webhooks';

const TABS: { name: string; Content: ComponentType; isFor?: (user: User) => boolean }[] = [
  { name: 'General', Content: General },
  { name: 'Reminders', Content: Channels },
  { name: 'Apps', Content: Apps },
  { name: 'Webhooks', Content: Webhooks },
  { name: 'Account', Content: Account, isFor: ({ email }) => email !== null },
  { name: 'Admin', Content: Accounts, isFor: ({ role }) => role === 'admin' },
];

export function Settings(): ReactNode {
  const [me, tab = 'General'] = [useMe(), useNavigation((navigation) => navigation.tab)];
  const connected = useSync((sync) => sync.connected);
  const tabs = TABS.filter(({ isFor }) => isFor?.(me) ?? true);
  const Content = tabs.find(({ name }) => name === tab)?.Content ?? General;
  return (
    <>
      <div className="segments tabs" role="group" aria-label="Parts of the settings">
        {tabs.map(({ name }) => (
          <button key={name} aria-pressed={name === tab} onClick={() => openSettings(name)}>
            {name}
          </button>
        ))}
      </div>
      {!connected && <p className="banner">You are offline, and most settings need the server.</p>}
      <div>
        <Content />
      </div>
    </>
  );
}
