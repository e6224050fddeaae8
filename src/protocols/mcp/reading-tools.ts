import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { Comment } from '../../comments/comment.entity.js';
import { CommentsService } from '../../comments/comments.service.js';
import { CommentDto } from '../../comments/dto/comment.dto.js';
import { readAll, readBatches } from '../../common/http/paging.js';
import { now } from '../../common/time/instant.js';
import { ListDto } from '../../lists/dto/list.dto.js';
import { List } from '../../lists/list.entity.js';
import { ListsService } from '../../lists/lists.service.js';
import { dayIn } from '../../shared/calendar.js';
import { TodoQueryDto } from '../../todos/dto/todo-query.dto.js';
import { TodoDto } from '../../todos/dto/todo.dto.js';
import { TodoQuery } from '../../todos/querying/todo-query.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosService } from '../../todos/todos.service.js';
import type { User } from '../../users/user.entity.js';
import { compactTodo, previewTodo } from './compact.js';
import { DEFAULT_LIMIT, FindTodosInputDto, GetTodoInputDto, PagingDto } from './tool-input.dto.js';
import { defineTool, type Tool } from './tool.js';

const COMMENTS_AT_ONCE = 10;

@Injectable()
export class ReadingTools {
  readonly all: Tool[] = [
    defineTool({
      name: 'get_agenda',
      description: 'What to do today: the open todos that are due today or overdue, oldest first.',
      effect: 'reads',
      input: PagingDto,
      run: (actor, paging) =>
        this.find(actor, {
          completed: false,
          dueTo: dayIn(now(), actor.timeZone),
          started: true,
          archived: false,
          sort: 'due',
          ...paging,
        }),
    }),
    defineTool({
      name: 'find_todos',
      description:
        'Find todos. All the filters given must hold. For more, pass nextCursor as cursor with the same filters.',
      effect: 'reads',
      input: FindTodosInputDto,
      run: (actor, query) => this.find(actor, query),
    }),
    defineTool({
      name: 'get_todo',
      description: `One todo with its whole notes, and ${COMMENTS_AT_ONCE} of its comments at a time. For its subtasks, use find_todos with parentId.`,
      effect: 'reads',
      input: GetTodoInputDto,
      run: (actor, input) => this.get(actor, input),
    }),
    defineTool({
      name: 'list_lists',
      description: "The user's lists, with their ids and the user's role in each.",
      effect: 'reads',
      input: PagingDto,
      run: async (actor, { limit = DEFAULT_LIMIT, cursor }) => {
        const { items, next } = await this.lists.page(actor, { limit, cursor });
        return { userId: actor.id, lists: this.mapper.mapArray(items, List, ListDto), nextCursor: next };
      },
    }),
  ];

  constructor(
    private readonly todos: TodosService,
    private readonly lists: ListsService,
    private readonly comments: CommentsService,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  private async find(actor: User, { limit = DEFAULT_LIMIT, ...query }: FindTodosInputDto): Promise<object> {
    const page = await this.todos.list(actor, this.mapper.map({ ...query, limit }, TodoQueryDto, TodoQuery));
    const todos: object[] = [];
    for await (const batch of readBatches(page)) {
      todos.push(
        ...this.mapper.mapArray(batch, Todo, TodoDto).map((todo) => previewTodo(todo, actor.timeZone)),
      );
    }
    return { todos, total: page.total, nextCursor: page.next };
  }

  private async get(actor: User, { id, cursor }: GetTodoInputDto): Promise<object> {
    const todo = this.mapper.map(await this.todos.get(actor, id), Todo, TodoDto);
    const page = await this.comments.list(actor, id, { limit: COMMENTS_AT_ONCE, cursor });
    const comments = this.mapper
      .mapArray(await readAll(page), Comment, CommentDto)
      .map(({ author, createdAt, body }) => ({ author: author.name, createdAt, body }));
    return { todo: compactTodo(todo, actor.timeZone), comments, nextCursor: page.next };
  }
}
