import { createMap, forMember, mapFrom, type MappingProfile, mapWith } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../common/mapping/profile.js';
import { ContactDto } from '../users/dto/person.dto.js';
import { User } from '../users/user.entity.js';
import {
  CreateInvitationLinkDto,
  InvitationLinkDto,
  InvitationPreviewDto,
  InvitationTokenDto,
} from './dto/invitation-link.dto.js';
import { CreateListDto, ListDto, UpdateListDto } from './dto/list.dto.js';
import {
  InvitationDto,
  InviteDto,
  MemberDto,
  SentInvitationDto,
  UpdateMemberDto,
} from './dto/sharing.dto.js';
import { List } from './list.entity.js';
import {
  Invitation,
  InvitationLink,
  InvitationPreview,
  InvitationToken,
  Invitee,
} from './sharing/invitation.entity.js';
import { Member } from './sharing/member.entity.js';

@Injectable()
export class ListProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(mapper, List, ListDto);
      createMap(mapper, CreateListDto, List, ignoring('id', 'inbox', 'version', 'role'));
      createMap(mapper, UpdateListDto, List, ignoring('id', 'inbox', 'version', 'role'));
      createMap(mapper, UpdateMemberDto, Member, ignoring('userId'));
      createMap(mapper, InviteDto, Invitee);
      createMap(mapper, Invitation, SentInvitationDto);
      createMap(mapper, CreateInvitationLinkDto, Invitee, ignoring('email'));
      createMap(mapper, InvitationLink, InvitationLinkDto);
      createMap(mapper, InvitationTokenDto, InvitationToken);
      createMap(mapper, InvitationPreview, InvitationPreviewDto);
      createMap(
        mapper,
        Member,
        MemberDto,
        forMember(
          (dto) => dto.name,
          mapFrom(({ user }) => user.name),
        ),
        forMember(
          (dto) => dto.email,
          mapFrom(({ user }) => user.email),
        ),
      );
      createMap(
        mapper,
        Invitation,
        InvitationDto,
        forMember(
          (dto) => dto.listName,
          mapFrom(({ list }) => list.name),
        ),
        forMember(
          (dto) => dto.from,
          mapWith(ContactDto, User, ({ list }) => list.owner),
        ),
      );
    };
  }
}
