import { Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Idempotent } from '../../common/http/idempotent.js';
import { Operation } from '../../common/http/operation.js';
import { type Page, PageQuery } from '../../common/http/paging.js';
import { ParseIdPipe } from '../../common/http/parse-id.pipe.js';
import {
  EmptyResponse,
  MappedBody,
  MappedPage,
  MappedResponse,
  Paging,
} from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { CreateReminderDto, ReminderDto } from '../dto/reminder.dto.js';
import { Reminder } from './reminder.entity.js';
import { RemindersService } from './reminders.service.js';

@Controller()
@Access('user')
export class RemindersController {
  constructor(private readonly reminders: RemindersService) {}

  @Get('todos/:id/reminders')
  @Operation('List your reminders on a todo', 404)
  @MappedPage(Reminder, ReminderDto)
  list(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) todoId: number,
    @Paging() query: PageQuery,
  ): Promise<Page<Reminder>> {
    return this.reminders.list(actor, todoId, query);
  }

  @Post('todos/:id/reminders')
  @Operation('Set yourself a reminder', 404, 409)
  @Idempotent()
  @MappedResponse(Reminder, ReminderDto, 201)
  create(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) todoId: number,
    @MappedBody(CreateReminderDto, Reminder) draft: Partial<Reminder>,
  ): Promise<Reminder> {
    return this.reminders.create(actor, todoId, draft);
  }

  @Delete('reminders/:id')
  @Operation('Delete your reminder', 404)
  @EmptyResponse()
  remove(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<void> {
    return this.reminders.remove(actor, id);
  }
}
