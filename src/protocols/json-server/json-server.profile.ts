import { createMap, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { Profile } from '../../common/mapping/profile.js';
import { Todo } from '../../todos/todo.entity.js';
import { RecordFieldsDto } from './dto/record-fields.dto.js';

/** Record to todo needs no mapping of its own, since a record's fields are a valid UpdateTodoDto. */
@Injectable()
export class JsonServerProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => void createMap(mapper, Todo, RecordFieldsDto);
  }
}
