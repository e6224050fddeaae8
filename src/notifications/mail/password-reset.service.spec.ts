import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import { ThrottleService } from '../../auth/throttle/throttle.service.js';
import { sha256 } from '../../auth/tokens/secrets.js';
import { Settings } from '../../common/config/settings.js';
import { TooMany } from '../../common/http/problem.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import { Passwords } from '../../users/passwords/passwords.js';
import { OutboxService } from '../outbox/outbox.service.js';
import { LinkTokensService } from './link-tokens.service.js';
import { LinksRepository } from './links.repository.js';
import { LinksService } from './links.service.js';
import { PasswordResetService } from './password-reset.service.js';
import type { SentLink } from './sent-link.entity.js';

const setUp = (settings: object = { smtpUrl: 'smtp://localhost' }) =>
  createUnit(PasswordResetService, LinksService, LinkTokensService, {
    provide: Settings,
    useValue: settings,
  });

describe('PasswordResetService', () => {
  it('queues a link for any address, without a look at the accounts', async () => {
    const { service, mock } = await setUp();
    mock(ThrottleService).spend.mockResolvedValue(0);
    mock(OutboxService).add.mockResolvedValue();

    await service.requestLink({ email: 'any@example.com' }, '127.0.0.1');

    expect(mock(OutboxService).add).toHaveBeenCalledExactlyOnceWith([
      {
        message: { type: 'reset', todoId: null, listId: null, body: '"any@example.com"' },
        targets: [{ kind: 'link', targetId: 0, lane: 'mail' }],
      },
    ]);
  });

  it('refuses to when mail is off, or the network has asked too often', async () => {
    const [off, busy] = [await setUp({}), await setUp()];
    busy.mock(ThrottleService).spend.mockResolvedValue(1000);

    await expect(off.service.requestLink({ email: 'a@example.com' }, '')).rejects.toThrow('sends no mail');
    await expect(busy.service.requestLink({ email: 'a@example.com' }, '')).rejects.toThrow(TooMany);
  });

  it('recovers the account, and revokes all its links', async () => {
    const { service, mock } = await setUp();
    mock(LinksRepository).find.mockResolvedValue({ userId: ann.id } as SentLink);
    mock(LinksRepository).delete.mockResolvedValue();
    mock(Passwords).hash.mockResolvedValue('hash');
    mock(AddressesService).prepareRecovery.mockResolvedValue();
    mock(AddressesService).recoverAccount.mockResolvedValue();

    await service.reset({ token: 'token', password: 'new password' });

    expect(mock(LinksRepository).find).toHaveBeenCalledWith(sha256('token'), 'reset');
    expect(mock(AddressesService).recoverAccount).toHaveBeenCalledExactlyOnceWith(ann.id, 'hash');
    expect(mock(LinksRepository).delete).toHaveBeenCalledExactlyOnceWith({ userId: ann.id });
  });

  it('hashes nothing for a token that it does not know', async () => {
    const { service, mock } = await setUp();
    mock(LinksRepository).find.mockResolvedValue(null);

    await expect(service.reset({ token: 'guess', password: 'new password' })).rejects.toThrow(
      'unknown, used or expired',
    );
  });
});
