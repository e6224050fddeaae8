import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccountsService } from './accounts.service.js';
import { AddressesService } from './addresses/addresses.service.js';
import { MeController } from './me.controller.js';
import { MeService } from './me.service.js';
import { Passwords } from './passwords/passwords.js';
import { User } from './user.entity.js';
import { UserProfile } from './user.profile.js';
import { UsersController } from './users.controller.js';
import { UsersRepository } from './users.repository.js';
import { UsersService } from './users.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([User])],
  controllers: [MeController, UsersController],
  providers: [
    AccountsService,
    AddressesService,
    MeService,
    Passwords,
    UserProfile,
    UsersRepository,
    UsersService,
  ],
  exports: [AddressesService, AccountsService, MeService, Passwords, UsersService],
})
export class UsersModule {}
