import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { User } from '../../users/user.entity.js';
import { conditionsOf } from '../querying/todo-conditions.js';
import { Todo } from '../todo.entity.js';

@Injectable()
export class LabelsRepository {
  constructor(@InjectRepository(Todo) private readonly todos: Repository<Todo>) {}

  /** Each combination of labels that is in use, oldest first. */
  async combinations(actor: User): Promise<{ labels: string[]; count: number }[]> {
    const { sql, parameters } = conditionsOf(actor, {});
    const rows = await this.todos
      .createQueryBuilder('todo')
      .select('todo.labels', 'labels')
      .addSelect('COUNT(*)', 'count')
      .where(sql, parameters)
      .groupBy('todo.labels')
      .orderBy('MIN(todo.id)')
      .getRawMany<{ labels: string; count: number }>();
    return rows.map(({ labels, count }) => ({ labels: JSON.parse(labels) as string[], count }));
  }
}
