import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Comment } from '../../../comments/comment.entity.js';
import { CommentsService } from '../../../comments/comments.service.js';
import { CreateCommentDto } from '../../../comments/dto/comment.dto.js';
import { joinPath } from '../../../common/text/json-paths.js';
import { now } from '../../../common/time/instant.js';
import { dayIn } from '../../../shared/calendar.js';
import { resolveRelativeDate } from '../../../shared/relative-date.js';
import { CreateTodoDto } from '../../../todos/dto/create-todo.dto.js';
import { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { BulkCreateService } from '../../../todos/writing/bulk-create.service.js';
import { User } from '../../../users/user.entity.js';
import { generateTodos } from './generated-todos.js';
import { atPath, ScenarioUsers } from './scenario-users.js';
import { ScenarioListDto, ScenarioTodoDto } from './scenario.dto.js';

interface Place {
  owner: User;
  listId: number;
  parentId?: number;
  users: ScenarioUsers;
}

/** Creates a scenario's todos, with their subtasks and comments, as their list's owner. */
@Injectable()
export class TodoSeeder {
  constructor(
    private readonly todos: TodosService,
    private readonly bulk: BulkCreateService,
    private readonly comments: CommentsService,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  async seed(todos: ScenarioTodoDto[], path: string, place: Place): Promise<void> {
    const { owner, listId, parentId, users } = place;
    for (const [index, { assignee, subtasks = [], comments = [], ...fields }] of todos.entries()) {
      const at = joinPath(path, index);
      const zone = fields.timeZone ?? owner.timeZone;
      const [due, start] = [fields.due, fields.start].map(
        (date) => date && resolveRelativeDate(date, now(), zone),
      );
      const assigneeId = assignee ? users.get(assignee, `${at}.assignee`).id : fields.assigneeId;
      const draft = this.toTodo({ listId, parentId, ...fields, due, start, assigneeId });
      const todo = await atPath(at, this.todos.create(owner, draft));

      for (const [number, { author, ...comment }] of comments.entries()) {
        const commentAt = `${at}.comments[${number}]`;
        const actor = author ? users.get(author, `${commentAt}.author`) : owner;
        const mapped = this.mapper.map(comment, CreateCommentDto, Comment);
        await atPath(commentAt, this.comments.create(actor, todo.id, mapped));
      }
      await this.seed(subtasks, `${at}.subtasks`, { ...place, listId: todo.listId, parentId: todo.id });
    }
  }

  generate({ name, generate = 0 }: ScenarioListDto, { owner, listId }: Place): Promise<void> {
    const { timeZone } = owner;
    const todos = generateTodos(name, generate, dayIn(now(), timeZone));
    return this.bulk.createAll(
      owner,
      todos.map((todo) => ({ todo: this.toTodo({ ...todo, listId, timeZone }) })),
    );
  }

  private toTodo(dto: CreateTodoDto): Todo {
    return this.mapper.map(dto, CreateTodoDto, Todo);
  }
}
