import { createMap, forMember, mapFrom, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { baseUrl } from '../common/http/base-url.js';
import { ignoring, Profile } from '../common/mapping/profile.js';
import { distinctLabels } from '../shared/folding.js';
import { BatchResult } from './batches/batch.js';
import { BatchResultDto } from './dto/batch.dto.js';
import { CreateTodoDto } from './dto/create-todo.dto.js';
import { LabelDto, LabelNameDto } from './dto/label.dto.js';
import { MoveTodoDto } from './dto/move-todo.dto.js';
import { PostponeDto } from './dto/postpone.dto.js';
import { PartDto, QuickAddDto, QuickAddOptionsDto, QuickPreviewDto, SpanDto } from './dto/quick-add.dto.js';
import { RecurrenceQueryDto } from './dto/recurrence-query.dto.js';
import { TodoFilterDto } from './dto/todo-filter.dto.js';
import { TodoQueryDto } from './dto/todo-query.dto.js';
import { TodoDto } from './dto/todo.dto.js';
import { UpdateTodoDto } from './dto/update-todo.dto.js';
import { Label } from './labels/label.js';
import { Destination } from './ordering/destination.js';
import { TodoFilter, TodoQuery } from './querying/todo-query.js';
import { QuickAdd, QuickAddOptions, QuickPreview, TextPart, TextSpan } from './quick-add/quick-add.js';
import { Postponement } from './recurrence/postponement.js';
import { RecurrenceQuery } from './recurrence/recurrence-query.js';
import { Todo } from './todo.entity.js';

export const READ_ONLY = [
  'id',
  'version',
  'nextId',
  'seriesStart',
  'seriesDue',
  'occurrence',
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
      for (const input of [CreateTodoDto, UpdateTodoDto]) {
        createMap(
          mapper,
          input,
          Todo,
          ignoring(...READ_ONLY),
          forMember(
            (todo) => todo.labels,
            mapFrom(({ labels }) => labels && distinctLabels(labels)),
          ),
        );
      }
      createMap(mapper, MoveTodoDto, Destination);
      createMap(mapper, PostponeDto, Postponement);
      createMap(mapper, BatchResult, BatchResultDto);
      createMap(mapper, SpanDto, TextSpan);
      createMap(mapper, QuickAddDto, QuickAdd);
      createMap(mapper, QuickAddOptionsDto, QuickAddOptions);
      createMap(mapper, TextPart, PartDto);
      createMap(mapper, QuickPreview, QuickPreviewDto);
      createMap(mapper, RecurrenceQueryDto, RecurrenceQuery);
      createMap(mapper, Label, LabelDto);
      createMap(mapper, LabelNameDto, Label, ignoring('count'));
      createMap(mapper, TodoFilterDto, TodoFilter);
      createMap(mapper, TodoQueryDto, TodoQuery);
    };
  }
}
