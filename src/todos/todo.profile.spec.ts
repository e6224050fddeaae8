import { describe, expect, it } from 'vitest';
import { mapperWith } from '../../test/support/mocks.js';
import { withBaseUrl } from '../common/http/base-url.js';
import { TodoDto } from './dto/todo.dto.js';
import { UpdateTodoDto } from './dto/update-todo.dto.js';
import { Todo } from './todo.entity.js';
import { TodoProfile } from './todo.profile.js';

const { mapper } = await mapperWith(TodoProfile);

describe('TodoProfile', () => {
  it('maps an update to the members it gives, and no others', () => {
    expect({ ...mapper.map({ completed: false }, UpdateTodoDto, Todo) }).toStrictEqual({ completed: false });
  });

  it('gives a todo its url, keeps its nulls, and leaves out what is internal', () => {
    const todo = { id: 5, title: 'Mapped', completedAt: null, labels: ['a'], searchText: 'mapped' } as Todo;
    const dto = withBaseUrl('https://todo.example', () => mapper.map(todo, Todo, TodoDto));
    expect({ ...dto }).toStrictEqual({
      id: 5,
      title: 'Mapped',
      completedAt: null,
      labels: ['a'],
      url: 'https://todo.example/todos/5',
    });
  });
});
