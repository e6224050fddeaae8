import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable } from '@nestjs/common';
import { readFields } from '../../../common/mapping/field.js';
import type { JsonObject } from '../../../common/text/json.js';
import { UpdateTodoDto } from '../../../todos/dto/update-todo.dto.js';
import { Todo } from '../../../todos/todo.entity.js';
import { RecordFieldsDto } from '../dto/record-fields.dto.js';
import type { Alias } from '../records/alias.js';
import { buildRecord, type RecordLayout, splitRecord } from './record-layout.js';

/** Maps between records and todos. The layout gives the keys, and AutoMapper maps the values. */
@Injectable()
export class RecordMapper {
  constructor(@InjectMapper() private readonly mapper: Mapper) {}

  toRecord(todo: Todo, layout: RecordLayout, alias: Alias): JsonObject {
    return buildRecord(this.toFields(todo), layout, alias);
  }

  /** `before` is the todo that the record replaces, with its layout. */
  toTodo(
    record: JsonObject,
    before?: { todo: Todo; layout: RecordLayout },
  ): { values: Partial<Todo>; layout: RecordLayout } {
    const { fields, layout } = splitRecord(record, before && { ...before, todo: this.toFields(before.todo) });
    return { values: this.mapper.map(readFields(RecordFieldsDto, fields), UpdateTodoDto, Todo), layout };
  }

  private toFields(todo: Todo): JsonObject {
    return this.mapper.map(todo, Todo, RecordFieldsDto) as JsonObject;
  }
}

export function parseLayout(content: string | null | undefined): RecordLayout | undefined {
  return content ? (JSON.parse(content) as RecordLayout) : undefined;
}
