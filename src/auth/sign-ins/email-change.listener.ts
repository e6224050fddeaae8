import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Events } from '../../common/events/events.js';
import { Forbidden } from '../../common/http/problem.js';
import { Passwords } from '../../users/passwords/passwords.js';
import { EmailChangeRequested } from '../../users/user.events.js';
import { UsersService } from '../../users/users.service.js';
import { ThrottleService } from '../throttle/throttle.service.js';

/** Refuses a change of address that comes with a wrong password. An account without a password needs none. */
@Injectable()
export class EmailChangeListener implements OnModuleInit {
  constructor(
    private readonly users: UsersService,
    private readonly passwords: Passwords,
    private readonly throttle: ThrottleService,
    private readonly events: Events,
  ) {}

  onModuleInit(): void {
    this.events.on(EmailChangeRequested, (event) => this.checkPassword(event));
  }

  private async checkPassword({ userId, ip, currentPassword }: EmailChangeRequested): Promise<void> {
    if (currentPassword === undefined) return;
    const email = (await this.users.get(userId)).email ?? '';
    const hash = await this.users.findPasswordHash(email);
    if (hash === null) return;
    if (!(await this.throttle.attemptPassword(email, ip, () => this.passwords.verify(currentPassword, hash))))
      throw new Forbidden('The current password is wrong.', 'wrong_password');
  }
}
