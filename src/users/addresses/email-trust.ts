import { isLocal, type Settings } from '../../common/config/settings.js';
import type { User } from '../user.entity.js';

/** A server without mail has no way to confirm an address, and a local one has no strangers to fear. */
export function requiresConfirmedEmail(settings: Settings): boolean {
  return Boolean(settings.smtpUrl) && !isLocal(settings);
}

/** Whether the user counts as the owner of their address. */
export function isEmailTrusted({ emailConfirmed, legacyEmail }: User, settings: Settings): boolean {
  return emailConfirmed || legacyEmail || !requiresConfirmedEmail(settings);
}

/** The same rule as a subquery. It gives the id of the user who owns the address `:email`, or null. */
export function selectEmailOwner(settings: Settings): string {
  const trusted = requiresConfirmedEmail(settings) ? ' AND ("emailConfirmed" OR "legacyEmail")' : '';
  return `(SELECT "id" FROM "users" WHERE "email" = :email${trusted})`;
}
