import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann, freezeTime, localUser, NOW } from '../../../test/support/samples.js';
import { LinksService } from '../mail/links.service.js';
import { AddressGuard } from '../outbound/address-guard.js';
import type { Channel } from './channel.entity.js';
import { ChannelsRepository } from './channels.repository.js';
import { ChannelsService } from './channels.service.js';

const url = 'https://ntfy.example.com/topic';

async function setUp(count = 0) {
  const { service, mock } = await createUnit(ChannelsService);
  const [channels, links] = [mock(ChannelsRepository), mock(LinksService)];
  channels.find.mockResolvedValue(null);
  channels.count.mockResolvedValue(count);
  channels.insert.mockImplementation((channel) => Promise.resolve(channel as Channel));
  links.assertMailIsOn.mockReturnValue();
  links.send.mockResolvedValue();
  mock(AddressGuard).assertUrlAllowed.mockResolvedValue();
  return { service, channels, links };
}

describe('ChannelsService', () => {
  freezeTime();

  it('mails a link for a new e-mail channel, which is not yet confirmed', async () => {
    const { service, links } = await setUp();

    expect(await service.create(ann, { type: 'email' })).toEqual({
      type: 'email',
      userId: ann.id,
      confirmed: false,
      createdAt: NOW,
    });
    expect(links.send).toHaveBeenCalledExactlyOnceWith('confirm', ann.email);
  });

  it('replaces a channel with the same URL', async () => {
    const { service, channels } = await setUp();
    channels.find.mockResolvedValue({ id: 4 } as Channel);
    channels.delete.mockResolvedValue(true);

    await service.create(ann, { type: 'ntfy', url });

    expect(channels.delete).toHaveBeenCalledExactlyOnceWith({ userId: ann.id, id: 4 });
  });

  it.each([
    [ann, { type: 'ntfy', url }, 'at most 20'],
    [ann, { type: 'ntfy' }, 'url is required'],
    [ann, { type: 'email', url }, 'url cannot be given'],
    [
      ann,
      { type: 'push', subscription: { endpoint: url, keys: { p256dh: 'a', auth: 'b' } } },
      'must have the keys',
    ],
    [localUser, { type: 'email' }, 'has no address'],
  ] as const)('refuses a channel (%#)', async (actor, draft, cause) => {
    const { service } = await setUp(20);

    await expect(service.create(actor, draft)).rejects.toThrow(cause);
  });
});
