import { createMap, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../../common/mapping/profile.js';
import { Todo } from '../../todos/todo.entity.js';
import { READ_ONLY } from '../../todos/todo.profile.js';
import { NEVER_SET, RecordFieldsDto } from './dto/record-fields.dto.js';

@Injectable()
export class JsonServerProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(mapper, Todo, RecordFieldsDto);
      createMap(mapper, RecordFieldsDto, Todo, ignoring(...READ_ONLY, ...NEVER_SET));
    };
  }
}
