import { createMap, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { ignoring, Profile } from '../../../common/mapping/profile.js';
import { TodoQuery } from '../../../todos/querying/todo-query.js';
import { TodoArgsDto } from './types.js';

@Injectable()
export class GraphqlProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => void createMap(mapper, TodoArgsDto, TodoQuery, ignoring('count'));
  }
}
