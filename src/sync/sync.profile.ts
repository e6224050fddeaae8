import { createMap, forMember, mapFrom, type MappingProfile } from '@automapper/core';
import { Injectable, type Type } from '@nestjs/common';
import { Comment } from '../comments/comment.entity.js';
import { CommentDto } from '../comments/dto/comment.dto.js';
import { Profile } from '../common/mapping/profile.js';
import { ListDto } from '../lists/dto/list.dto.js';
import { List } from '../lists/list.entity.js';
import { TodoDto } from '../todos/dto/todo.dto.js';
import { Todo } from '../todos/todo.entity.js';
import { ChangeDto, FeedDto, FeedQueryDto, FeedStartDto } from './dto/feed.dto.js';
import { Change, Feed, FeedQuery, FeedStart } from './feed/change.js';
import type { Subject } from './log/log-entry.entity.js';

const MAPPINGS: Record<Subject, [Type<object>, Type<object>]> = {
  list: [List, ListDto],
  todo: [Todo, TodoDto],
  comment: [Comment, CommentDto],
};

@Injectable()
export class SyncProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(
        mapper,
        Change,
        ChangeDto,
        forMember(
          (dto) => dto.op,
          mapFrom(({ entity }) => (entity ? 'upsert' : 'delete')),
        ),
        forMember(
          (dto) => dto.data,
          mapFrom(({ type, entity }) => entity && mapper.map<object, object>(entity, ...MAPPINGS[type])),
        ),
      );
      createMap(mapper, Feed, FeedDto);
      createMap(mapper, FeedStartDto, FeedStart);
      createMap(mapper, FeedQueryDto, FeedQuery);
    };
  }
}
