import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { readFields } from '../../../common/mapping/field.js';
import type { JsonObject } from '../../../common/text/json.js';
import { UpdateTodoDto } from '../../../todos/dto/update-todo.dto.js';
import { Todo } from '../../../todos/todo.entity.js';
import { RecordFieldsDto } from '../dto/record-fields.dto.js';
import type { Alias } from '../records/alias.js';
import { join, type Layout, split } from './layout.js';

/** Between records and todos: the layout gives the names, and the profile the mapping. */
@Injectable()
export class Translator {
  constructor(@InjectMapper() private readonly mapper: Mapper) {}

  toRecord(todo: Todo, layout: Layout, alias: Alias): JsonObject {
    return join(this.fieldsOf(todo), layout, alias);
  }

  /** What to store for a record. `before` is the todo that it replaces, and how that one was shown. */
  toTodo(
    record: JsonObject,
    before?: { todo: Todo; layout: Layout },
  ): { values: Partial<Todo>; layout: Layout } {
    const { fields, layout } = split(record, before && { ...before, todo: this.fieldsOf(before.todo) });
    return { values: this.mapper.map(readFields(RecordFieldsDto, fields), UpdateTodoDto, Todo), layout };
  }

  private fieldsOf(todo: Todo): JsonObject {
    return this.mapper.map(todo, Todo, RecordFieldsDto) as JsonObject;
  }
}

export function layoutIn(content: string | null | undefined): Layout | undefined {
  return content ? (JSON.parse(content) as Layout) : undefined;
}
