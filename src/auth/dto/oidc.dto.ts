import { TextField, TimeZoneField } from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';
import { CreateUserDto } from '../../users/dto/create-user.dto.js';

export class OidcStartDto {
  @TextField({
    query: true,
    optional: true,
    max: 1000,
    check: (path) =>
      /^\/(?![/\\])[!-~]*$/.test(path) ? undefined : 'must be a path on this site, such as /#/today',
    description: 'The path to come back to; by default, the web app',
  })
  returnTo?: string;

  @TimeZoneField({ query: true, optional: true, description: 'For a new account' })
  timeZone?: string;
}

export class OidcLinkDto {
  @TextField({ format: 'uri', description: 'Send this browser there' })
  url!: string;
}

/** Validates the provider's claims before they become a new account. */
export class OidcAccountDto extends PickType(CreateUserDto, ['email', 'name', 'timeZone']) {}
