import type { INestApplicationContext } from '@nestjs/common';
import { OperatorError } from '../common/config/operator-error.js';
import type { User } from '../users/user.entity.js';

export const USER_FLAG = ['--user <email>', 'whose todos (default: the local user)'] as const;

export async function actingUser(app: INestApplicationContext, email?: string): Promise<User> {
  const users = app.get((await import('../users/users.service.js')).UsersService);
  if (email !== undefined) {
    const user = await users.findByEmail(email.trim().toLowerCase().normalize());
    if (!user) throw new OperatorError(`No account has the address ${email}.`);
    return user;
  }
  const { readAll: allOf } = await import('../common/http/paging.js');
  const all = await allOf(await users.list({}));
  if (all.length > 0 && !all.some(({ local }) => local))
    throw new OperatorError('This database has accounts. Name one with --user EMAIL.');
  return users.localUser();
}
