import { createMap, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../mapping/profile.js';
import { UpdateMeDto } from './dto/update-me.dto.js';
import { UserDto } from './dto/user.dto.js';
import { User } from './user.entity.js';

@Injectable()
export class UserProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(mapper, User, UserDto);
      createMap(mapper, UpdateMeDto, User, ignoring('id', 'email', 'role', 'createdAt'));
    };
  }
}
