import { Args, Context, Int, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { CommentDto } from '../../../comments/dto/comment.dto.js';
import { Access, Actor } from '../../../common/http/access.js';
import { MappedResponse } from '../../../common/mapping/mapped-routes.js';
import type { ListDto } from '../../../lists/dto/list.dto.js';
import { CreateTodoDto } from '../../../todos/dto/create-todo.dto.js';
import { PostponeDto } from '../../../todos/dto/postpone.dto.js';
import { TodoDto } from '../../../todos/dto/todo.dto.js';
import { UpdateTodoDto } from '../../../todos/dto/update-todo.dto.js';
import { TodoQuery } from '../../../todos/querying/todo-query.js';
import { OccurrenceService } from '../../../todos/recurrence/occurrence.service.js';
import { Postponement } from '../../../todos/recurrence/postponement.js';
import { Todo } from '../../../todos/todo.entity.js';
import { TodosService } from '../../../todos/todos.service.js';
import { TrashService } from '../../../todos/trash/trash.service.js';
import type { PersonDto } from '../../../users/dto/person.dto.js';
import { User } from '../../../users/user.entity.js';
import { IdArg, MappedArgs, MappedInput } from './derive.js';
import type { Loaders } from './loaders.js';
import type { ThrottledItems } from './query-budget.js';
import { CommentType, ListType, PersonType, TodoArgsDto, TodoPage, TodoType } from './types.js';

@Resolver(() => TodoType)
@Access('user')
export class TodosResolver {
  constructor(
    private readonly service: TodosService,
    private readonly trash: TrashService,
    private readonly occurrences: OccurrenceService,
  ) {}

  @Query(() => TodoPage)
  todos(
    @MappedArgs(TodoArgsDto, TodoQuery) query: TodoQuery,
    @Context('load') load: Loaders,
  ): Promise<TodoPage> {
    return load.page(query);
  }

  @Query(() => TodoType, { nullable: true })
  @MappedResponse(Todo, TodoDto)
  todo(@Actor() actor: User, @IdArg() id: number): Promise<Todo> {
    return this.service.get(actor, id);
  }

  @Mutation(() => TodoType, { nullable: true })
  @MappedResponse(Todo, TodoDto)
  createTodo(
    @Actor() actor: User,
    @MappedInput('CreateTodoInput', CreateTodoDto, Todo) draft: Partial<Todo>,
  ): Promise<Todo> {
    return this.service.create(actor, draft);
  }

  @Mutation(() => TodoType, { nullable: true, description: 'An absent field stays, and null clears' })
  @MappedResponse(Todo, TodoDto)
  updateTodo(
    @Actor() actor: User,
    @IdArg() id: number,
    @MappedInput('UpdateTodoInput', UpdateTodoDto, Todo) changes: Partial<Todo>,
    @Args('version', { type: () => Int, nullable: true }) version?: number | null,
  ): Promise<Todo> {
    return this.service.update(actor, id, changes, typeof version === 'number' ? [version] : undefined);
  }

  @Mutation(() => TodoType, { nullable: true })
  @MappedResponse(Todo, TodoDto)
  deleteTodo(@Actor() actor: User, @IdArg() id: number): Promise<Todo> {
    return this.trash.trash(actor, id);
  }

  @Mutation(() => TodoType, { nullable: true })
  @MappedResponse(Todo, TodoDto)
  restoreTodo(@Actor() actor: User, @IdArg() id: number): Promise<Todo> {
    return this.trash.restore(actor, id);
  }

  @Mutation(() => TodoType, { nullable: true, description: 'On to its next date, without completing it' })
  @MappedResponse(Todo, TodoDto)
  skipTodo(@Actor() actor: User, @IdArg() id: number): Promise<Todo> {
    return this.occurrences.skip(actor, id);
  }

  @Mutation(() => TodoType, { nullable: true, description: 'This occurrence alone, and not its series' })
  @MappedResponse(Todo, TodoDto)
  postponeTodo(
    @Actor() actor: User,
    @IdArg() id: number,
    @MappedArgs(PostponeDto, Postponement) postponement: Postponement,
  ): Promise<Todo> {
    return this.occurrences.postpone(actor, id, postponement);
  }

  @ResolveField(() => ListType)
  list(@Parent() { listId }: TodoDto, @Context('load') load: Loaders): Promise<ListDto | undefined> {
    return load.list(listId);
  }

  @ResolveField(() => [TodoType])
  subtasks(@Parent() { id }: TodoDto, @Context('load') load: Loaders): Promise<ThrottledItems<TodoDto>> {
    return load.subtasks(id);
  }

  @ResolveField(() => PersonType, { nullable: true })
  async assignee(
    @Parent() { assigneeId }: TodoDto,
    @Context('load') load: Loaders,
  ): Promise<PersonDto | undefined> {
    return assigneeId ? load.person(assigneeId) : undefined;
  }

  @ResolveField(() => [CommentType])
  comments(@Parent() { id }: TodoDto, @Context('load') load: Loaders): Promise<ThrottledItems<CommentDto>> {
    return load.comments(id);
  }
}
