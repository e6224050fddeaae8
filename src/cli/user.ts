import type { Command } from 'commander';
import { OperatorError } from '../common/config/operator-error.js';
import type { Account } from '../users/account.model.js';
import type { UsersService } from '../users/users.service.js';
import { actingUser } from './acting-user.js';
import { readPassword } from './read-password.js';
import { readCommandSettings } from './setting-flags.js';
import type { Terminal } from './terminal.js';
import { addUserDelete } from './user-delete.js';
import { withApp, withDatabaseFlags } from './with-app.js';

type Action = (users: UsersService, account: Account) => Promise<string>;

const add: Action = async (users, account) => {
  const { email, role } = await users.create(account);
  return `Added ${email ?? ''}, with the role ${role}.`;
};

const passwd: Action = async (users, { email, password }) => {
  const user = await users.findByEmail(email);
  if (!user) throw new OperatorError(`No account has the address ${email}.`);
  await users.setPassword(user.id, password);
  return `Changed the password of ${email}, and ended their sign-ins.`;
};

const claim: Action = async (users, account) => {
  await users.claim(account);
  return `The local user is now ${account.email}. Anonymous access has ended, and its API keys are revoked.`;
};

export function addUser(program: Command, terminal: Terminal): void {
  const group = program.command('user').description('manage accounts; passwords come from a prompt or stdin');
  const define = (name: string, description: string, action: Action): Command =>
    withDatabaseFlags(group.command(`${name} <email>`).description(description)).action(
      async (email: string, { admin }: { admin?: boolean }, command: Command) => {
        const settings = readCommandSettings(command);
        const password = await readPassword(terminal);
        const { validate } = await import('../common/mapping/validation.js');
        const { CreateUserDto } = await import('../users/dto/create-user.dto.js');
        const { UsersService } = await import('../users/users.service.js');
        const account = await validate(CreateUserDto, { email, password, role: admin ? 'admin' : 'user' });
        terminal.stdout.write(
          `${await withApp(settings, (app) => action(app.get(UsersService), { ...account, emailConfirmed: true }))}\n`,
        );
      },
    );

  define('add', 'create an account', add).option('--admin', 'let it manage accounts');
  define('passwd', 'set a password', passwd);
  define('claim', 'give the local user credentials, keeping their todos', claim).option(
    '--admin',
    'let it manage accounts',
  );

  const defineSwitch = (name: 'disable' | 'enable', description: string): Command =>
    withDatabaseFlags(group.command(`${name} <email>`).description(description)).action(
      async (email: string, _flags: unknown, command: Command) => {
        const { AccountsService } = await import('../users/accounts.service.js');
        const user = await withApp(readCommandSettings(command), async (app) => {
          const { id } = await actingUser(app, email);
          return app.get(AccountsService).setDisabled(id, name === 'disable');
        });
        terminal.stdout.write(`${user.email ?? ''} is ${name}d.\n`);
      },
    );

  defineSwitch('disable', 'shut a user out, keeping their data');
  defineSwitch('enable', 'let a disabled user back in');
  addUserDelete(group, terminal);
}
