import type { Type } from '@nestjs/common';
import { isIn } from 'class-validator';
import { CreateCommentDto } from '../../../comments/dto/comment.dto.js';
import { Field } from '../../../common/mapping/field.js';
import { InstantField, IntegerField, ObjectField, TextField } from '../../../common/mapping/fields.js';
import { OmitType } from '../../../common/mapping/mapped-types.js';
import { isRecord } from '../../../common/text/json.js';
import { inUtc, validateDayOrInstant } from '../../../common/time/rfc3339.js';
import { GUEST_ROLES, type GuestRole } from '../../../lists/access/permissions.js';
import { CreateListDto } from '../../../lists/dto/list.dto.js';
import { RELATIVE_DATE } from '../../../shared/relative-date.js';
import { CreateTodoDto } from '../../../todos/dto/create-todo.dto.js';
import { EmailField, PasswordField } from '../../../users/dto/account-fields.js';
import { CreateUserDto } from '../../../users/dto/create-user.dto.js';

const MAX_ITEMS = 10_000;

function ItemsField(type: () => Type): PropertyDecorator {
  return ObjectField(type, { optional: true, array: MAX_ITEMS });
}

function DateField(): PropertyDecorator {
  return TextField({
    optional: true,
    nullable: true,
    tidy: inUtc,
    check: (text) => {
      if (RELATIVE_DATE.test(text)) return undefined;
      return /^\d/.test(text)
        ? validateDayOrInstant(text)
        : 'must be a date such as 2027-03-01, today+3d or now-2w';
    },
    description: 'A day, an instant, or a relative date such as today+3d',
  });
}

export class ScenarioUserDto extends OmitType(CreateUserDto, ['password']) {
  @PasswordField({ optional: true, min: 1, description: 'To sign in by hand' })
  password?: string;
}

export class ScenarioCommentDto extends CreateCommentDto {
  @EmailField({ optional: true, description: "By default, the list's owner" })
  author?: string;
}

export class ScenarioTodoDto extends OmitType(CreateTodoDto, ['due', 'start']) {
  @DateField()
  due?: string | null;

  @DateField()
  start?: string | null;

  @EmailField({ optional: true, description: 'A member of the list' })
  assignee?: string;

  @ItemsField(() => ScenarioTodoDto)
  subtasks?: ScenarioTodoDto[];

  @ItemsField(() => ScenarioCommentDto)
  comments?: ScenarioCommentDto[];
}

export class ScenarioListDto extends CreateListDto {
  @EmailField({ optional: true, description: 'By default, the local user' })
  owner?: string;

  @Field(
    {
      type: 'json',
      schema: { additionalProperties: { enum: GUEST_ROLES } },
      fault: (value) =>
        isRecord(value) && Object.values(value).every((role) => isIn(role, GUEST_ROLES))
          ? undefined
          : `must give each address a role: ${GUEST_ROLES.join(' or ')}`,
    },
    { optional: true, description: 'The role of each member, by address' },
  )
  members?: Record<string, GuestRole>;

  @ItemsField(() => ScenarioTodoDto)
  todos?: ScenarioTodoDto[];

  @IntegerField({
    optional: true,
    max: MAX_ITEMS,
    description: 'Adds this many todos, the same ones every time',
  })
  generate?: number;
}

export class ScenarioDto {
  @TextField({ optional: true })
  $schema?: string;

  @InstantField({ optional: true, description: 'Stops the clock at this time' })
  now?: string;

  @ItemsField(() => ScenarioUserDto)
  users?: ScenarioUserDto[];

  @ItemsField(() => ScenarioListDto)
  lists?: ScenarioListDto[];
}
