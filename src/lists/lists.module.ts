import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AuthModule } from '../auth/auth.module.js';
import { UsersModule } from '../users/users.module.js';
import { AccessRepository } from './access/access.repository.js';
import { SyncedLists } from './feed/synced-lists.js';
import { AccountDeletionService } from './leaving/account-deletion.service.js';
import { List } from './list.entity.js';
import { ListProfile } from './list.profile.js';
import { ListsController } from './lists.controller.js';
import { ListsRepository } from './lists.repository.js';
import { ListsService } from './lists.service.js';
import { AddressOwnerListener } from './sharing/address-owner.listener.js';
import { InvitationLinksController } from './sharing/invitation-links.controller.js';
import { InvitationLinksService } from './sharing/invitation-links.service.js';
import { Invitation } from './sharing/invitation.entity.js';
import { InvitationsRepository } from './sharing/invitations.repository.js';
import { Member } from './sharing/member.entity.js';
import { MembersRepository } from './sharing/members.repository.js';
import { SharingController } from './sharing/sharing.controller.js';
import { SharingService } from './sharing/sharing.service.js';

@Module({
  imports: [UsersModule, AuthModule, TypeOrmModule.forFeature([List, Member, Invitation])],
  controllers: [ListsController, SharingController, InvitationLinksController],
  providers: [
    AccessRepository,
    AddressOwnerListener,
    AccountDeletionService,
    InvitationLinksService,
    InvitationsRepository,
    ListProfile,
    ListsRepository,
    ListsService,
    MembersRepository,
    SharingService,
    SyncedLists,
  ],
  exports: [InvitationLinksService, ListsService, SharingService],
})
export class ListsModule {}
