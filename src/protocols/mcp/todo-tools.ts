import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { InvalidInput } from '../../common/http/problem.js';
import { CreateTodoDto } from '../../todos/dto/create-todo.dto.js';
import { PostponeDto } from '../../todos/dto/postpone.dto.js';
import { QuickAddDto } from '../../todos/dto/quick-add.dto.js';
import { TodoDto } from '../../todos/dto/todo.dto.js';
import { UpdateTodoDto } from '../../todos/dto/update-todo.dto.js';
import { QuickAdd } from '../../todos/quick-add/quick-add.js';
import { QuickAddService } from '../../todos/quick-add/quick-add.service.js';
import { OccurrenceService } from '../../todos/recurrence/occurrence.service.js';
import { Postponement } from '../../todos/recurrence/postponement.js';
import { Todo } from '../../todos/todo.entity.js';
import { TodosService } from '../../todos/todos.service.js';
import { TrashService } from '../../todos/trash/trash.service.js';
import type { User } from '../../users/user.entity.js';
import { previewTodo } from './compact.js';
import { PostponeInputDto, QuickAddInputDto, TodoIdDto, UpdateTodoInputDto } from './tool-input.dto.js';
import { defineTool, type Tool } from './tool.js';

/** The tools that write a todo. None of them deletes one permanently. */
@Injectable()
export class TodoTools {
  readonly all: Tool[] = [
    this.defineTodoTool({
      name: 'create_todo',
      description: 'Create a todo. Only the title is needed.',
      effect: 'adds',
      input: CreateTodoDto,
      run: (actor, fields) => this.todos.create(actor, this.mapper.map(fields, CreateTodoDto, Todo)),
    }),
    this.defineTodoTool({
      name: 'quick_add',
      description:
        'Create a todo from a line of English, such as "Pay rent every month on the 1st #Home @bills !high".',
      effect: 'adds',
      input: QuickAddInputDto,
      run: (actor, line) => this.quickAdd.add(actor, this.mapper.map(line, QuickAddDto, QuickAdd)),
    }),
    this.defineTodoTool({
      name: 'update_todo',
      description:
        'Change a todo. An absent field stays, clear empties fields, and labels replaces them all. A new due moves a whole series.',
      effect: 'destroys',
      input: UpdateTodoInputDto,
      run: (actor, { id, clear = [], ...changes }) =>
        this.todos.update(actor, id, this.mapper.map(withCleared(changes, clear), UpdateTodoDto, Todo)),
    }),
    this.defineTodoTool({
      name: 'complete_todo',
      description:
        'Tick a todo. If it repeats, nextId is its next occurrence. update_todo with completed false undoes it.',
      effect: 'adds',
      input: TodoIdDto,
      run: (actor, { id }) => this.todos.update(actor, id, { completed: true }),
    }),
    this.defineTodoTool({
      name: 'postpone_todo',
      description: 'Move a todo to another day or instant. If it repeats, the series stays as it is.',
      effect: 'destroys',
      input: PostponeInputDto,
      run: (actor, input) =>
        this.occurrences.postpone(actor, input.id, this.mapper.map(input, PostponeDto, Postponement)),
    }),
    this.defineTodoTool({
      name: 'trash_todo',
      description:
        'Move a todo and its subtasks to the trash, from which restore_todo brings them back for 30 days.',
      effect: 'destroys',
      input: TodoIdDto,
      run: (actor, { id }) => this.trash.trash(actor, id),
    }),
    this.defineTodoTool({
      name: 'restore_todo',
      description: 'Bring a todo back from the trash. find_todos with trashed shows what is there.',
      effect: 'adds',
      input: TodoIdDto,
      run: (actor, { id }) => this.trash.restore(actor, id),
    }),
  ];

  constructor(
    private readonly todos: TodosService,
    private readonly quickAdd: QuickAddService,
    private readonly occurrences: OccurrenceService,
    private readonly trash: TrashService,

    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  /** A tool that answers with the todo that it has written. */
  private defineTodoTool<Input extends object>(
    definition: Omit<Tool<Input>, 'run'> & { run(actor: User, input: Input): Promise<Todo> },
  ): Tool {
    return defineTool<Input>({
      ...definition,
      run: async (actor, input) => {
        const todo = this.mapper.map(await definition.run(actor, input), Todo, TodoDto);
        return { todo: previewTodo(todo, actor.timeZone) };
      },
    });
  }
}

function withCleared(changes: UpdateTodoDto, clear: (keyof UpdateTodoDto)[]): UpdateTodoDto {
  const alsoSet = clear.find((name) => (changes[name] ?? null) !== null);
  if (alsoSet) throw InvalidInput.at(alsoSet, 'cannot be both given and in clear');
  return { ...changes, ...Object.fromEntries(clear.map((name) => [name, null])) };
}
