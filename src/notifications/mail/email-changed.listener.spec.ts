import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import { readSettings, Settings } from '../../common/config/settings.js';
import { Events } from '../../common/events/events.js';
import { EmailChanged } from '../../users/user.events.js';
import type { Channel } from '../channels/channel.entity.js';
import { ChannelsRepository } from '../channels/channels.repository.js';
import { EmailChangedListener } from './email-changed.listener.js';
import { LinksService } from './links.service.js';
import { OldAddressSender } from './old-address-sender.js';

const LOCAL = { smtpUrl: 'smtp://localhost', mailFrom: 'todo@example.com' };
const HOSTED = { ...LOCAL, publicUrl: 'https://todo.example.com' };
const NEW = 'new@example.com';

describe('EmailChangedListener', () => {
  it.each([
    ['a local server', LOCAL, {}, null, [], []],
    ['an e-mail channel', LOCAL, {}, { id: 4 }, [NEW], []],
    ['a hosted server', HOSTED, {}, null, [NEW], [ann.email]],
    ["an admin's change", HOSTED, { emailConfirmed: true }, null, [], [ann.email]],
    ['a stand-in address', HOSTED, { email: 'account-1@unconfirmed.invalid' }, null, [], [ann.email]],
    ['a disabled account', HOSTED, { disabled: true }, { id: 4 }, [], []],
  ])('mails the right addresses for %s', async (_case, options, changes, channel, asked, told) => {
    const settings = { provide: Settings, useValue: readSettings(options) };
    const { service, module, mock } = await createUnit(EmailChangedListener, settings);
    const [channels, links, oldAddress] = [
      mock(ChannelsRepository),
      mock(LinksService),
      mock(OldAddressSender),
    ];
    channels.find.mockResolvedValue(channel as Channel | null);
    channels.update.mockResolvedValue();
    links.send.mockResolvedValue();
    oldAddress.queue.mockResolvedValue();
    service.onModuleInit();

    await module
      .get(Events)
      .publish(new EmailChanged(ann, { ...ann, email: NEW, emailConfirmed: false, ...changes }));

    expect(channels.update.mock.calls).toEqual(channel ? [[4, { confirmed: false }]] : []);
    expect(links.send.mock.calls).toEqual(asked.map((email) => ['confirm', email]));
    expect(oldAddress.queue.mock.calls.map(([email]) => email)).toEqual(told);
  });
});
