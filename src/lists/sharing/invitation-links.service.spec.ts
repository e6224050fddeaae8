import { describe, expect, it } from 'vitest';
import { createUnit } from '../../../test/support/create-unit.js';
import { admin, aList, ann, bob } from '../../../test/support/samples.js';
import { Settings } from '../../common/config/settings.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import { InvitationLinksService } from './invitation-links.service.js';
import type { Invitation } from './invitation.entity.js';
import { InvitationsRepository } from './invitations.repository.js';
import { SharingService } from './sharing.service.js';

async function setUp(fields: Partial<Invitation>, settings: Partial<Settings> = {}) {
  const { service, mock } = await createUnit(InvitationLinksService, {
    provide: Settings,
    useValue: settings,
  });
  const invitation = { id: 11, list: aList(), email: '', userId: null, sender: ann, ...fields } as Invitation;
  mock(InvitationsRepository).findByToken.mockResolvedValue(invitation);
  return { service, mock, invitation };
}

describe('InvitationLinksService', () => {
  it.each<[Partial<Settings>, string, Partial<Invitation>, boolean]>([
    [{ inviteSignup: 'admins' }, 'an admin', { sender: admin }, true],
    [{ inviteSignup: 'admins' }, 'a member', {}, false],
    [{ inviteSignup: 'members' }, 'a member', {}, true],
    [{ inviteSignup: 'members' }, 'an API key', { sender: admin, byApiKey: true }, false],
    [{ inviteSignup: 'off' }, 'an admin', { sender: admin }, false],
    [{ inviteSignup: 'off', signup: true }, 'an API key', { byApiKey: true }, true],
  ])(
    'with %o, decides whether a link from %s may make an account',
    async (settings, _who, fields, signup) => {
      const { service } = await setUp(fields, settings);

      expect((await service.preview('token')).signup).toBe(signup);
    },
  );

  it("confirms the link's address and joins its list", async () => {
    const { service, mock, invitation } = await setUp({ email: 'bob@example.com' });
    mock(AddressesService).confirmIfCurrent.mockResolvedValue();
    mock(SharingService).join.mockResolvedValue(aList());

    expect(await service.redeem(bob, 'token')).toEqual(aList());

    expect(mock(AddressesService).confirmIfCurrent).toHaveBeenCalledExactlyOnceWith(
      bob.id,
      'bob@example.com',
    );
    expect(mock(SharingService).join).toHaveBeenCalledExactlyOnceWith(bob, invitation);
  });
});
