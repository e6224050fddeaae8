import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { validate } from '../../common/mapping/validation.js';
import { now } from '../../common/time/instant.js';
import { ListsService } from '../../lists/lists.service.js';
import { finderOf } from '../../lists/naming/list-finder.js';
import type { User } from '../../users/user.entity.js';
import { CreateTodoDto } from '../dto/create-todo.dto.js';
import { Todo } from '../todo.entity.js';
import { TodosService } from '../todos.service.js';
import type { QuickAdd } from './quick-add.js';

@Injectable()
export class QuickAddService {
  constructor(
    private readonly todos: TodosService,
    private readonly lists: ListsService,
    @InjectMapper() private readonly mapper: Mapper,
  ) {}

  async add(actor: User, { text, labels = [], ...defaults }: QuickAdd): Promise<Todo> {
    // Loaded on first use, to keep the date parser out of a server's start.
    const { readQuickText } = await import('./quick-text.js');
    const read = readQuickText(text, {
      zone: actor.timeZone,
      at: now(),
      findList: finderOf(await this.lists.list(actor)),
    });
    const dto = await validate(CreateTodoDto, {
      ...defaults,
      ...read,
      labels: [...labels, ...(read.labels ?? [])],
    });
    return this.todos.create(actor, this.mapper.map(dto, CreateTodoDto, Todo));
  }
}
