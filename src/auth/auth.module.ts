import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { User } from '../users/user.entity.js';
import { UsersModule } from '../users/users.module.js';
import { ApiKey } from './api-keys/api-key.entity.js';
import { ApiKeysController } from './api-keys/api-keys.controller.js';
import { ApiKeysRepository } from './api-keys/api-keys.repository.js';
import { ApiKeysService } from './api-keys/api-keys.service.js';
import { AuthController } from './auth.controller.js';
import { AuthProfile } from './auth.profile.js';
import { AuthService } from './auth.service.js';
import { AccessGuard } from './callers/access.guard.js';
import { Authenticator } from './callers/authenticator.js';
import { CredentialsRepository } from './callers/credentials.repository.js';
import { PreparedCredentialQueries } from './callers/prepared-credential-queries.js';
import { EmailChangeListener } from './sign-ins/email-change.listener.js';
import { IdentitiesRepository } from './oidc/identities.repository.js';
import { IdentitiesService } from './oidc/identities.service.js';
import { IdentityLinksService } from './oidc/identity-links.service.js';
import { IdentityProvider } from './oidc/identity-provider.js';
import { Identity } from './oidc/identity.entity.js';
import { OidcFlowCookie } from './oidc/oidc-flow-cookie.js';
import { OidcController } from './oidc/oidc.controller.js';
import { OidcService } from './oidc/oidc.service.js';
import { RegistrationService } from './registration/registration.service.js';
import { LastUsedTracker } from './sign-ins/last-used-tracker.js';
import { RefreshCookie } from './sign-ins/refresh-cookie.js';
import { RefreshService } from './sign-ins/refresh.service.js';
import { SignIn } from './sign-ins/sign-in.entity.js';
import { SignInsController } from './sign-ins/sign-ins.controller.js';
import { SignInsRepository } from './sign-ins/sign-ins.repository.js';
import { SignInsService } from './sign-ins/sign-ins.service.js';
import { FailuresRepository } from './throttle/failures.repository.js';
import { RateLimit } from './throttle/rate-limit.js';
import { SignInFailure } from './throttle/sign-in-failure.entity.js';
import { ThrottleService } from './throttle/throttle.service.js';
import { Tokens } from './tokens/tokens.js';

@Module({
  imports: [UsersModule, TypeOrmModule.forFeature([ApiKey, Identity, SignIn, SignInFailure, User])],
  controllers: [AuthController, ApiKeysController, OidcController, SignInsController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    ApiKeysRepository,
    ApiKeysService,
    Authenticator,
    AuthProfile,
    AuthService,
    CredentialsRepository,
    EmailChangeListener,
    FailuresRepository,
    IdentitiesRepository,
    IdentitiesService,
    IdentityLinksService,
    IdentityProvider,
    LastUsedTracker,
    OidcFlowCookie,
    OidcService,
    PreparedCredentialQueries,
    RateLimit,
    RefreshCookie,
    RefreshService,
    RegistrationService,
    SignInsRepository,
    SignInsService,
    ThrottleService,
    Tokens,
  ],
  exports: [RefreshCookie, RegistrationService, SignInsService, ThrottleService, Authenticator],
})
export class AuthModule {}
