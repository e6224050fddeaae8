import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import { Events } from '../../common/events/events.js';
import { EmailChanged } from '../../users/user.events.js';
import type { Channel } from '../channels/channel.entity.js';
import { ChannelsRepository } from '../channels/channels.repository.js';
import { EmailConfirmationService } from './email-confirmation.service.js';
import { LinksService } from './links.service.js';

describe('EmailConfirmationService', () => {
  it('asks for a new confirmation when the address changes', async () => {
    const { service, module, mock } = await createUnit(EmailConfirmationService);
    const [channels, links] = [mock(ChannelsRepository), mock(LinksService)];
    channels.find.mockResolvedValue({ id: 4 } as Channel);
    channels.update.mockResolvedValue();
    links.send.mockResolvedValue();
    service.onModuleInit();

    await module.get(Events).publish(new EmailChanged(ann.id, 'new@example.com'));

    expect(channels.update).toHaveBeenCalledExactlyOnceWith(4, { confirmed: false });
    expect(links.send).toHaveBeenCalledExactlyOnceWith('confirm', 'new@example.com');
  });
});
