import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { Access, Actor, type Credential, CurrentCredential } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import type { Page, PageQuery } from '../../common/http/paging.js';
import { ParseIdPipe } from '../../common/http/parse-id.pipe.js';
import { Tagged } from '../../common/http/resource-headers.js';
import {
  EmptyResponse,
  MappedBody,
  MappedPage,
  MappedResponse,
  Paging,
} from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { ListDto, roleShown } from '../dto/list.dto.js';
import {
  InvitationDto,
  InviteDto,
  MemberDto,
  SentInvitationDto,
  UpdateMemberDto,
} from '../dto/sharing.dto.js';
import { List } from '../list.entity.js';
import { Invitation, Invitee } from './invitation.entity.js';
import { Member } from './member.entity.js';
import { SharingService } from './sharing.service.js';

@Controller()
@Access('user')
export class SharingController {
  constructor(private readonly sharing: SharingService) {}

  @Get('lists/:id/members')
  @Operation("List a list's members", 404)
  @MappedPage(Member, MemberDto)
  members(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @Paging() query: PageQuery,
  ): Promise<Page<Member>> {
    return this.sharing.listMembers(actor, id, query);
  }

  @Patch('lists/:id/members/:userId')
  @Operation("Change a member's role", 404)
  @MappedResponse(Member, MemberDto)
  setRole(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @Param('userId', ParseIdPipe) userId: number,
    @MappedBody(UpdateMemberDto, Member) changes: Member,
    @CurrentCredential() via: Credential,
  ): Promise<Member> {
    return this.sharing.setRole(actor, id, userId, changes, via);
  }

  @Delete('lists/:id/members/:userId')
  @Operation('Remove a member, or leave', 404)
  @EmptyResponse()
  removeMember(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @Param('userId', ParseIdPipe) userId: number,
  ): Promise<void> {
    return this.sharing.removeMember(actor, id, userId);
  }

  @Post('lists/:id/invitations')
  @Operation('Invite someone by their address', 404, 409)
  @Idempotent()
  @EmptyResponse(202)
  invite(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(InviteDto, Invitee) invitee: Invitee,
    @CurrentCredential() via: Credential,
  ): Promise<void> {
    return this.sharing.invite(actor, id, invitee, via);
  }

  @Get('lists/:id/invitations')
  @Operation("List a list's pending invitations", 404)
  @MappedPage(Invitation, SentInvitationDto)
  pending(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @Paging() query: PageQuery,
  ): Promise<Page<Invitation>> {
    return this.sharing.listPending(actor, id, query);
  }

  @Delete('lists/:id/invitations/:invitationId')
  @Operation('Withdraw an invitation', 404)
  @EmptyResponse()
  withdraw(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @Param('invitationId', ParseIdPipe) invitationId: number,
  ): Promise<void> {
    return this.sharing.withdraw(actor, id, invitationId);
  }

  @Get('invitations')
  @Operation('List the invitations sent to you')
  @MappedPage(Invitation, InvitationDto)
  invitations(@Actor() actor: User, @Paging() query: PageQuery): Promise<Page<Invitation>> {
    return this.sharing.listReceived(actor, query);
  }

  @Post('invitations/:id/accept')
  @Operation('Accept an invitation', 404)
  @Idempotent()
  @MappedResponse(List, ListDto)
  @Tagged(roleShown)
  accept(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<List> {
    return this.sharing.accept(actor, id);
  }

  @Delete('invitations/:id')
  @Operation('Decline an invitation', 404)
  @EmptyResponse()
  decline(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<void> {
    return this.sharing.decline(actor, id);
  }
}
