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

/** The tokens that a login or a refresh returns. */
export class Grant extends Refresh {
  @AutoMap(() => String) accessToken!: string;
  @AutoMap(() => Number) expiresIn!: number;
  @AutoMap(() => User) user!: User;
}

/** Which ways of signing in are turned on. */
export class AuthOptions {
  @AutoMap(() => Boolean) anonymous!: boolean;
  @AutoMap(() => Boolean) signup!: boolean;
  @AutoMap(() => Boolean) mail!: boolean;
  @AutoMap(() => Boolean) oidc!: boolean;
}
