import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import { NotFound } from '../../common/http/problem.js';
import { ListsService } from '../../lists/lists.service.js';
import { NO_HEALTH } from '../health/health.js';
import { AddressGuard } from '../outbound/address-guard.js';
import type { Webhook } from './webhook.entity.js';
import { WebhooksRepository } from './webhooks.repository.js';
import { WebhooksService } from './webhooks.service.js';

describe('WebhooksService', () => {
  it.each([
    [{}, 'at most 20'],
    [{ events: [] }, 'at least one'],
    [{ listId: 9 }, 'list'],
  ])('refuses a webhook with %o', async (draft, cause) => {
    const { service, mock } = await createUnit(WebhooksService);
    mock(WebhooksRepository).count.mockResolvedValue(20);
    mock(ListsService).get.mockRejectedValue(new NotFound('list'));

    await expect(service.create(ann, draft)).rejects.toThrow(cause);
  });

  it('forgets why one was turned off when it is turned on, and checks its new URL, whose health is unknown', async () => {
    const { service, mock } = await createUnit(WebhooksService);
    const changes = { active: true, url: 'https://example.com/' };
    mock(WebhooksRepository).find.mockResolvedValue({
      id: 4,
      active: false,
      disabledReason: 'Gone',
    } as Webhook);
    mock(WebhooksRepository).update.mockResolvedValue();
    mock(AddressGuard).assertUrlAllowed.mockResolvedValue();

    expect(await service.update(ann, 4, changes)).toEqual({
      id: 4,
      ...changes,
      disabledReason: null,
      health: NO_HEALTH,
    });
    expect(mock(AddressGuard).assertUrlAllowed).toHaveBeenCalledWith('url', changes.url);
  });
});
