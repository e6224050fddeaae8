import { unwrap } from 'tickbox/client';
import { api } from '../api/client';

/** Whether the server holds back this user's invitations until they confirm their address. */
export async function needsConfirmation(): Promise<boolean> {
  return (await unwrap(api.GET('/users/me'))).needsConfirmation;
}

export async function requestConfirmation(): Promise<void> {
  await unwrap(api.POST('/users/me/confirmation'));
}

/** For a new account. A failure is ignored, because the banner offers the link again. */
export async function confirmNewAccount(): Promise<void> {
  await needsConfirmation()
    .then((isNeeded) => (isNeeded ? requestConfirmation() : undefined))
    .catch(() => undefined);
}
