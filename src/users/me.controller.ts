import { Controller, Delete, Get, Ip, Patch } from '@nestjs/common';
import { Access, Actor, type Credential, CurrentCredential } from '../common/http/access.js';
import { Operation } from '../common/http/operation.js';
import { EmptyResponse, MappedBody, MappedResponse } from '../common/mapping/mapped-routes.js';
import { AccountsService } from './accounts.service.js';
import { UpdateMeDto } from './dto/update-me.dto.js';
import { UserDto } from './dto/user.dto.js';
import { User } from './user.entity.js';

@Controller('users/me')
@Access('user')
export class MeController {
  constructor(private readonly accounts: AccountsService) {}

  @Get()
  @Operation('Read your account')
  @MappedResponse(User, UserDto)
  get(@Actor() actor: User): User {
    return actor;
  }

  @Patch()
  @Operation('Change your account', 409)
  @MappedResponse(User, UserDto)
  update(
    @Actor() actor: User,
    @MappedBody(UpdateMeDto, User) changes: Partial<User>,
    @CurrentCredential() credential: Credential,
    @Ip() ip: string,
  ): Promise<User> {
    return this.accounts.updateOwn(actor, changes, credential, ip);
  }

  @Delete()
  @Access('signed-in')
  @Operation('Delete your account and the lists it owns', 409)
  @EmptyResponse()
  remove(@Actor() actor: User): Promise<void> {
    return this.accounts.remove(actor.id);
  }
}
