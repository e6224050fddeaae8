import { Controller, Delete, Get, Ip, Patch } from '@nestjs/common';
import { Access, Actor, type Credential, CurrentCredential } from '../common/http/access.js';
import { Operation } from '../common/http/operation.js';
import { MappedDeletion } from '../common/mapping/mapped-deletion.js';
import { MappedBody, MappedQuery, MappedResponse } from '../common/mapping/mapped-routes.js';
import { AccountsService } from './accounts.service.js';
import { DeletionOptions, DeletionPreview } from './deletion/deletion-models.js';
import { DeletionOptionsDto, DeletionPreviewDto } from './dto/deletion.dto.js';
import { MeDto } from './dto/me.dto.js';
import { UpdateMeDto } from './dto/update-me.dto.js';
import { Me } from './me.model.js';
import { MeService } from './me.service.js';
import { OwnChanges } from './own-changes.model.js';
import { User } from './user.entity.js';

@Controller('users/me')
@Access('user')
export class MeController {
  constructor(
    private readonly accounts: AccountsService,
    private readonly me: MeService,
  ) {}

  @Get()
  @Operation('Read your account')
  @MappedResponse(Me, MeDto)
  get(@Actor() actor: User): Promise<Me> {
    return this.me.describe(actor);
  }

  @Patch()
  @Operation('Change your account', 409)
  @MappedResponse(Me, MeDto)
  async update(
    @Actor() actor: User,
    @MappedBody(UpdateMeDto, OwnChanges) changes: Partial<OwnChanges>,
    @CurrentCredential() credential: Credential,
    @Ip() ip: string,
  ): Promise<Me> {
    return this.me.describe(await this.accounts.updateOwn(actor, changes, credential, ip));
  }

  @Delete()
  @Access('signed-in')
  @Operation('Delete your account, and hand its shared lists over', 409)
  @MappedDeletion(DeletionPreview, DeletionPreviewDto)
  remove(
    @Actor() actor: User,
    @MappedQuery(DeletionOptionsDto, DeletionOptions) options: DeletionOptions,
  ): Promise<DeletionPreview> {
    return this.accounts.remove(actor.id, options);
  }
}
