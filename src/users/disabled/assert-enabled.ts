import { Unauthenticated } from '../../common/http/problem.js';
import type { User } from '../user.entity.js';

/** Call it only after the credential has been checked, so that a stranger learns nothing about the account. */
export function assertEnabled({ disabled }: User): void {
  if (disabled) throw new Unauthenticated('account_disabled', 'This account is disabled. Ask an admin.');
}
