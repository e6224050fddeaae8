import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { ann } from '../../../test/support/samples.js';
import { MeService } from '../../users/me.service.js';
import { UsersService } from '../../users/users.service.js';
import { IdentitiesRepository } from './identities.repository.js';
import { IdentityLinksService } from './identity-links.service.js';

async function setUp(hasPassword: boolean) {
  const { service, mock } = await createUnit(IdentityLinksService, MeService);
  mock(UsersService).hasPassword.mockResolvedValue(hasPassword);
  mock(IdentitiesRepository).deleteByUser.mockResolvedValue();
  return { service, identities: mock(IdentitiesRepository) };
}

describe('IdentityLinksService', () => {
  it('unlinks an account that has a password', async () => {
    const { service, identities } = await setUp(true);

    await service.unlink(ann);

    expect(identities.deleteByUser).toHaveBeenCalledExactlyOnceWith(ann.id);
  });

  it('keeps a link that is the only way to sign in', async () => {
    const { service, identities } = await setUp(false);

    await expect(service.unlink(ann)).rejects.toMatchObject({ status: 409, code: 'no_password' });
    expect(identities.deleteByUser).not.toHaveBeenCalled();
  });
});
