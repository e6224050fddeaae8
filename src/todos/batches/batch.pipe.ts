import type { Mapper } from '@automapper/core';
import { InjectMapper } from '@automapper/nestjs';
import { Injectable, type PipeTransform, type Type } from '@nestjs/common';
import { InvalidInput } from '../../common/http/problem.js';
import { validate } from '../../common/mapping/validation.js';
import { withPauses } from '../../common/time/pauses.js';
import { BatchDto, OperationDto } from '../dto/batch.dto.js';
import { CreateTodoDto } from '../dto/create-todo.dto.js';
import { PostponeDto } from '../dto/postpone.dto.js';
import { UpdateTodoDto } from '../dto/update-todo.dto.js';
import { Postponement } from '../recurrence/postponement.js';
import { Todo } from '../todo.entity.js';
import { atIndex, type BatchOperation } from './batch.js';

/** Stands in for MappedBody, because which DTO an operation's `data` is depends on its `op`. */
@Injectable()
export class BatchPipe implements PipeTransform<unknown, Promise<BatchOperation[]>> {
  constructor(@InjectMapper() private readonly mapper: Mapper) {}

  async transform(body: unknown): Promise<BatchOperation[]> {
    const operations: BatchOperation[] = [];
    const batch = await validate(BatchDto, body);
    for await (const [index, input] of withPauses(batch.operations.entries())) {
      const { op, id = 0, data, version } = await atIndex(index, '', () => validateOperation(input));
      const expected = version === undefined ? undefined : [version];
      const mapped = <Model extends object>(dto: Type<object>, model: Type<Model>): Promise<Model> =>
        atIndex(index, 'data.', async () =>
          this.mapper.map<object, Model>(await validate(dto, data), dto, model),
        );
      if (op === 'create') operations.push({ op, data: await mapped(CreateTodoDto, Todo) });
      if (op === 'update') operations.push({ op, id, expected, data: await mapped(UpdateTodoDto, Todo) });
      if (op === 'postpone')
        operations.push({ op, id, expected, data: await mapped(PostponeDto, Postponement) });
      if (op === 'delete' || op === 'skip') operations.push({ op, id, expected });
    }
    return operations;
  }
}

async function validateOperation(input: unknown): Promise<OperationDto> {
  const operation = await validate(OperationDto, input);
  const { op } = operation;
  const required = {
    create: ['data'],
    update: ['id', 'data'],
    delete: ['id'],
    skip: ['id'],
    postpone: ['id', 'data'],
  } as const;
  const refused = {
    create: ['id', 'version'],
    update: [],
    delete: ['data'],
    skip: ['data'],
    postpone: [],
  } as const;
  for (const name of required[op]) if (!operation[name]) throw InvalidInput.at(name, `is required to ${op}`);
  for (const name of refused[op])
    if (operation[name]) throw InvalidInput.at(name, `cannot be given to ${op}`);
  return operation;
}
