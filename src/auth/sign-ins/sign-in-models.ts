import { AutoMap } from '@automapper/classes';
import { User } from '../../users/user.entity.js';

export class Login {
  @AutoMap(() => String) email!: string;
  @AutoMap(() => String) password!: string;
  @AutoMap(() => Boolean) cookie?: boolean;
}

export class PasswordChange {
  @AutoMap(() => String) currentPassword!: string;
  @AutoMap(() => String) newPassword!: string;
}

export class Refresh {
  @AutoMap(() => String) refreshToken?: string;
}

/** What a login or a refresh hands out. */
export class Grant extends Refresh {
  @AutoMap(() => String) accessToken!: string;
  @AutoMap(() => Number) expiresIn!: number;
  @AutoMap(() => User) user!: User;
}

/** The ways in that the server offers. */
export class AuthOptions {
  @AutoMap(() => Boolean) anonymous!: boolean;
  @AutoMap(() => Boolean) signup!: boolean;
  @AutoMap(() => Boolean) mail!: boolean;
  @AutoMap(() => Boolean) oidc!: boolean;
}
