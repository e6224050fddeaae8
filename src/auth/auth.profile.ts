import { createMap, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../common/mapping/profile.js';
import { ApiKey } from './api-keys/api-key.entity.js';
import { ApiKeyDto, CreateApiKeyDto, NewApiKeyDto } from './dto/api-key.dto.js';
import { OidcLinkDto, OidcStartDto } from './dto/oidc.dto.js';
import {
  AuthOptionsDto,
  ChangePasswordDto,
  GrantDto,
  LoginDto,
  RefreshDto,
  RegisterDto,
  SignInDto,
} from './dto/sign-in.dto.js';
import { OidcLink, OidcStart } from './oidc/oidc-models.js';
import { Registration } from './registration/registration-models.js';
import { AuthOptions, Grant, Login, PasswordChange, Refresh } from './sign-ins/sign-in-models.js';
import { SignIn } from './sign-ins/sign-in.entity.js';

@Injectable()
export class AuthProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(mapper, RegisterDto, Registration, ignoring('role', 'disabled'));
      createMap(mapper, LoginDto, Login);
      createMap(mapper, RefreshDto, Refresh);
      createMap(mapper, ChangePasswordDto, PasswordChange);
      createMap(mapper, Grant, GrantDto);
      createMap(mapper, SignIn, SignInDto);
      createMap(mapper, AuthOptions, AuthOptionsDto);
      createMap(mapper, OidcStartDto, OidcStart);
      createMap(mapper, OidcLink, OidcLinkDto);
      createMap(mapper, CreateApiKeyDto, ApiKey, ignoring('id', 'key', 'createdAt', 'lastUsedAt'));
      createMap(mapper, ApiKey, ApiKeyDto);
      createMap(mapper, ApiKey, NewApiKeyDto);
    };
  }
}
