import { createMap, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../common/mapping/profile.js';
import { Account } from './account.model.js';
import { DeletionOptions, DeletionPreview } from './deletion/deletion-models.js';
import { CreateUserDto } from './dto/create-user.dto.js';
import { DeletionOptionsDto, DeletionPreviewDto } from './dto/deletion.dto.js';
import { MeDto } from './dto/me.dto.js';
import { ContactDto, PersonDto } from './dto/person.dto.js';
import { UpdateMeDto } from './dto/update-me.dto.js';
import { UpdateUserDto } from './dto/update-user.dto.js';
import { UserDto } from './dto/user.dto.js';
import { Me } from './me.model.js';
import { OwnChanges } from './own-changes.model.js';
import { User } from './user.entity.js';

@Injectable()
export class UserProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(mapper, User, UserDto);
      createMap(mapper, Me, MeDto);
      createMap(mapper, User, PersonDto);
      createMap(mapper, User, ContactDto);
      createMap(mapper, DeletionOptionsDto, DeletionOptions);
      createMap(mapper, DeletionPreview, DeletionPreviewDto);
      createMap(mapper, CreateUserDto, Account, ignoring('disabled'));
      createMap(mapper, UpdateUserDto, Account);
      createMap(
        mapper,
        UpdateMeDto,
        OwnChanges,
        ignoring('id', 'role', 'emailConfirmed', 'disabled', 'createdAt'),
      );
    };
  }
}
