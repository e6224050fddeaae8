import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { InvalidInput } from '../../common/http/problem.js';
import { validate } from '../../common/mapping/validation.js';
import { now } from '../../common/time/instant.js';
import { ListsService } from '../../lists/lists.service.js';
import { createListFinder } from '../../lists/naming/list-finder.js';
import type { User } from '../../users/user.entity.js';
import { CreateTodoDto } from '../dto/create-todo.dto.js';
import { upcomingDates } from '../recurrence/upcoming.js';
import { Todo } from '../todo.entity.js';
import { TodosService } from '../todos.service.js';
import type { QuickAdd, QuickPreview } from './quick-add.js';
import type { Part } from './spans.js';

@Injectable()
export class QuickAddService {
  constructor(
    private readonly todos: TodosService,
    private readonly lists: ListsService,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  async add(actor: User, input: QuickAdd): Promise<Todo> {
    const { draft } = await this.parse(actor, input);
    return this.todos.create(actor, draft);
  }

  /** Refuses whatever `add` would, and stores nothing. */
  async preview(actor: User, input: QuickAdd): Promise<QuickPreview> {
    const { draft, parts } = await this.parse(actor, input);
    const todo = await this.todos.preview(actor, draft);
    return { ...todo, parts, upcoming: upcomingDates(todo) };
  }

  private async parse(
    actor: User,
    { text, ignore, typedAt, labels = [], ...defaults }: QuickAdd,
  ): Promise<{ draft: Todo; parts: Part[] }> {
    if (ignore?.some(({ end }) => end > text.length))
      throw InvalidInput.at('ignore', `must lie within the text, whose length is ${text.length}`);
    // Loaded on first use, to keep the date parser out of a server's start.
    const { parseQuickText: readQuickText } = await import('./quick-text.js');
    const { fields, parts } = readQuickText(text, {
      zone: actor.timeZone,
      at: typedAt ?? now(),
      findList: createListFinder(await this.lists.list(actor)),
      ignore,
    });
    const dto = await validate(CreateTodoDto, {
      ...defaults,
      ...fields,
      labels: [...labels, ...(fields.labels ?? [])],
    });
    return { draft: this.mapper.map(dto, CreateTodoDto, Todo), parts };
  }
}
