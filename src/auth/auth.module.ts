import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { User } from '../users/user.entity.js';
import { UsersModule } from '../users/users.module.js';
import { AccessGuard } from './access.guard.js';
import { ApiKey } from './api-key.entity.js';
import { ApiKeysController } from './api-keys.controller.js';
import { ApiKeysRepository } from './api-keys.repository.js';
import { ApiKeysService } from './api-keys.service.js';
import { AuthController } from './auth.controller.js';
import { AuthProfile } from './auth.profile.js';
import { AuthService } from './auth.service.js';
import { Authenticator } from './authenticator.js';
import { RefreshCookie } from './refresh-cookie.js';
import { SignInFailure } from './sign-in-failure.entity.js';
import { SignIn } from './sign-in.entity.js';
import { SignInsRepository } from './sign-ins.repository.js';
import { SignInsService } from './sign-ins.service.js';
import { ThrottleService } from './throttle.service.js';
import { Tokens } from './tokens.js';

@Module({
  imports: [UsersModule, TypeOrmModule.forFeature([ApiKey, SignIn, SignInFailure, User])],
  controllers: [AuthController, ApiKeysController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    ApiKeysRepository,
    ApiKeysService,
    Authenticator,
    AuthProfile,
    AuthService,
    RefreshCookie,
    SignInsRepository,
    SignInsService,
    ThrottleService,
    Tokens,
  ],
  exports: [Authenticator],
})
export class AuthModule {}
