import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { SignUpInvitations } from '../../auth/registration/registration-models.js';
import { RegistrationService } from '../../auth/registration/registration.service.js';
import { randomSecret, sha256 } from '../../auth/tokens/secrets.js';
import { Settings } from '../../common/config/settings.js';
import { Transactions } from '../../common/database/transactions.js';
import { Problem } from '../../common/http/problem.js';
import { AddressesService } from '../../users/addresses/addresses.service.js';
import type { User } from '../../users/user.entity.js';
import type { List } from '../list.entity.js';
import type { Invitation, InvitationPreview } from './invitation.entity.js';
import { InvitationsRepository } from './invitations.repository.js';
import { SharingService } from './sharing.service.js';

/** What the holder of an invitation link can do with it. A link works only while its sender's account does. */
@Injectable()
export class InvitationLinksService implements OnModuleInit, SignUpInvitations {
  constructor(
    private readonly invitations: InvitationsRepository,
    private readonly sharing: SharingService,
    private readonly addresses: AddressesService,
    private readonly registration: RegistrationService,
    private readonly transactions: Transactions,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    this.registration.useInvitations(this);
  }

  async find(token: string): Promise<InvitationPreview | undefined> {
    const invitation = await this.invitations.findByToken(sha256(token));
    return invitation && this.describe(invitation);
  }

  async preview(token: string): Promise<InvitationPreview> {
    const preview = await this.find(token);
    if (!preview) throw deadLinkError();
    return preview;
  }

  /** A mailed link shows that its holder reads that mailbox, so it confirms an account that has the address. */
  redeem(actor: User, token: string): Promise<List> {
    return this.transactions.run(async () => {
      const invitation = await this.invitations.findByToken(sha256(token));
      if (!invitation) throw deadLinkError();
      await this.addresses.confirmIfCurrent(actor.id, invitation.email);
      return this.transactions.run(() => this.sharing.join(actor, invitation), actor);
    });
  }

  /** Returns the invitation if its link should be mailed. An account that is shown it in the app needs none. */
  async findToMail(id: number): Promise<InvitationPreview | undefined> {
    const invitation = await this.invitations.findUnassigned(id);
    return invitation && this.describe(invitation);
  }

  /** Gives an invitation a new token, which replaces any earlier one. */
  async issueToken(id: number): Promise<string> {
    const token = randomSecret();
    await this.transactions.run(() => this.invitations.setToken(id, sha256(token)));
    return token;
  }

  private describe(invitation: Invitation): InvitationPreview {
    const { list, role, email, sender, expiresAt } = invitation;
    return {
      listId: list.id,
      listName: list.name,
      role,
      from: sender,
      email: email || null,
      expiresAt,
      signup: this.allowsSignUp(invitation),
    };
  }

  /** An API key cannot make accounts through the admin's routes, so it cannot by inviting either. */
  private allowsSignUp({ sender, byApiKey }: Invitation): boolean {
    const { signup, inviteSignup } = this.settings;
    if (signup) return true;
    if (byApiKey) return false;
    return inviteSignup === 'members' || (inviteSignup === 'admins' && sender.role === 'admin');
  }
}

function deadLinkError(): Problem {
  return new Problem(404, 'not_found', 'This invitation is unknown, used or expired. Ask for a new link.');
}
