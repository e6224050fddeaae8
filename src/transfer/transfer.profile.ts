import { createMap, forMember, mapFrom, type MappingProfile } from '@automapper/core';
import { Injectable } from '@nestjs/common';
import { Comment } from '../comments/comment.entity.js';
import { ignoring, Profile } from '../common/mapping/profile.js';
import { distinctLabels } from '../shared/folding.js';
import { List } from '../lists/list.entity.js';
import { Todo } from '../todos/todo.entity.js';
import { ImportedCommentDto, ImportedListDto, ImportedTodoDto } from './dto/imported.dto.js';
import {
  ExportOptionsDto,
  ImportOptionsDto,
  ImportReportDto,
  SampleTodoDto,
  WarningDto,
} from './dto/transfer.dto.js';
import { ExportOptions, ImportOptions, ImportReport, SampleTodo, Warning } from './transfer.model.js';

@Injectable()
export class TransferProfile extends Profile {
  get profile(): MappingProfile {
    return (mapper) => {
      createMap(
        mapper,
        ImportedTodoDto,
        Todo,
        ignoring('id', 'listId', 'parentId', 'assigneeId', 'nextId', 'createdBy', 'updatedBy'),
        forMember(
          (todo) => todo.labels,
          mapFrom(({ labels }) => labels && distinctLabels(labels)),
        ),
      );
      createMap(mapper, ImportedCommentDto, Comment, ignoring('id', 'todoId', 'version'));
      createMap(mapper, ImportedListDto, List, ignoring('id', 'version', 'role'));
      createMap(mapper, ImportOptionsDto, ImportOptions);
      createMap(mapper, ExportOptionsDto, ExportOptions);
      createMap(mapper, Warning, WarningDto);
      createMap(mapper, SampleTodo, SampleTodoDto);
      createMap(mapper, ImportReport, ImportReportDto);
    };
  }
}
