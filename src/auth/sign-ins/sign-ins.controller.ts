import { Controller, Delete, Get, Param } from '@nestjs/common';
import { Access, Actor, type Credential, CurrentCredential } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import type { Page, PageQuery } from '../../common/http/paging.js';
import { EmptyResponse, MappedPage, Paging } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { SignInDto } from '../dto/sign-in.dto.js';
import { SignIn } from './sign-in.entity.js';
import { SignInsService } from './sign-ins.service.js';

@Controller('sign-ins')
@Access('no-key')
export class SignInsController {
  constructor(private readonly signIns: SignInsService) {}

  @Get()
  @Operation('List your sign-ins')
  @MappedPage(SignIn, SignInDto)
  list(
    @Actor() actor: User,
    @CurrentCredential() credential: Credential,
    @Paging() query: PageQuery,
  ): Promise<Page<SignIn>> {
    return this.signIns.list(actor, credential, query);
  }

  @Delete(':id')
  @Operation('End one of your sign-ins', 404)
  @EmptyResponse()
  revoke(@Actor() actor: User, @Param('id') id: string): Promise<void> {
    return this.signIns.revoke(actor, id);
  }
}
