import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { UsersModule } from '../users/users.module.js';
import { AccessGuard } from './access.guard.js';

@Module({ imports: [UsersModule], providers: [{ provide: APP_GUARD, useClass: AccessGuard }] })
export class AuthModule {}
