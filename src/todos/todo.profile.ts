import { createMap, forMember, mapFrom, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { baseUrl } from '../http/base-url.js';
import { ignoring, Profile } from '../mapping/profile.js';
import { CreateTodoDto } from './dto/create-todo.dto.js';
import { TodoFilterDto } from './dto/todo-filter.dto.js';
import { TodoQueryDto } from './dto/todo-query.dto.js';
import { TodoDto } from './dto/todo.dto.js';
import { UpdateTodoDto } from './dto/update-todo.dto.js';
import { TodoFilter, TodoQuery } from './todo-query.js';
import { Todo } from './todo.entity.js';

const READ_ONLY = [
  'id',
  'version',
  'createdBy',
  'updatedBy',
  'createdAt',
  'updatedAt',
  'completedAt',
  'deletedAt',
] as const;

@Injectable()
export class TodoProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(
        mapper,
        Todo,
        TodoDto,
        forMember(
          (dto) => dto.url,
          mapFrom((todo) => `${baseUrl()}/todos/${todo.id}`),
        ),
      );
      createMap(mapper, CreateTodoDto, Todo, ignoring(...READ_ONLY));
      createMap(mapper, UpdateTodoDto, Todo, ignoring(...READ_ONLY));
      createMap(mapper, TodoFilterDto, TodoFilter);
      createMap(mapper, TodoQueryDto, TodoQuery);
    };
  }
}
