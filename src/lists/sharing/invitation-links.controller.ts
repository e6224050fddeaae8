import { Controller, Param, Post } from '@nestjs/common';
import { Access, Actor, type Credential, CurrentCredential } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import { ParseIdPipe } from '../../common/http/parse-id.pipe.js';
import { Tagged } from '../../common/http/resource-headers.js';
import { MappedBody, MappedResponse } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import {
  CreateInvitationLinkDto,
  InvitationLinkDto,
  InvitationPreviewDto,
  InvitationTokenDto,
} from '../dto/invitation-link.dto.js';
import { ListDto, roleShown } from '../dto/list.dto.js';
import { List } from '../list.entity.js';
import { InvitationLinksService } from './invitation-links.service.js';
import { InvitationLink, InvitationPreview, InvitationToken, Invitee } from './invitation.entity.js';
import { SharingService } from './sharing.service.js';

/** A token travels in the body, because URLs are logged. */
@Controller()
export class InvitationLinksController {
  constructor(
    private readonly sharing: SharingService,
    private readonly links: InvitationLinksService,
  ) {}

  @Post('lists/:id/invitation-links')
  @Access('user')
  @Operation('Make a link that lets one person join. It is shown only this once', 404, 409)
  @MappedResponse(InvitationLink, InvitationLinkDto, 201)
  create(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(CreateInvitationLinkDto, Invitee) { role }: Invitee,
    @CurrentCredential() via: Credential,
  ): Promise<InvitationLink> {
    return this.sharing.createLink(actor, id, role, via);
  }

  @Post('invitations/preview')
  @Access('public')
  @Operation('See what an invitation link is for, without using it', 404)
  @MappedResponse(InvitationPreview, InvitationPreviewDto)
  preview(
    @MappedBody(InvitationTokenDto, InvitationToken) { token }: InvitationToken,
  ): Promise<InvitationPreview> {
    return this.links.preview(token);
  }

  @Post('invitations/redeem')
  @Access('signed-in')
  @Operation('Join a list by an invitation link', 404)
  @Idempotent()
  @MappedResponse(List, ListDto)
  @Tagged(roleShown)
  redeem(
    @Actor() actor: User,
    @MappedBody(InvitationTokenDto, InvitationToken) { token }: InvitationToken,
  ): Promise<List> {
    return this.links.redeem(actor, token);
  }
}
