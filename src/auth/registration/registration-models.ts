import { AutoMap } from '@automapper/classes';
import { Account } from '../../users/account.model.js';
import type { User } from '../../users/user.entity.js';

export class Registration extends Account {
  /** The token of an invitation link. */
  @AutoMap(() => String) invitation?: string;
}

export interface SignUpInvitation {
  /** The address that the link was mailed to. Null for a link that was passed on by hand. */
  email: string | null;
  /** Whether its holder may make an account. */
  signup: boolean;
}

/** The lists feature provides this. */
export interface SignUpInvitations {
  /** Returns undefined if the token does not work. */
  find(token: string): Promise<SignUpInvitation | undefined>;
  /** Adds the user to the invitation's list, and uses the token up. */
  redeem(user: User, token: string): Promise<unknown>;
}
