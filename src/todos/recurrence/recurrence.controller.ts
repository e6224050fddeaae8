import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { Access, Actor } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import { MappedQuery } from '../../common/mapping/mapped-routes.js';
import { User } from '../../users/user.entity.js';
import { RecurrenceQueryDto } from '../dto/recurrence-query.dto.js';
import { RecurrenceQuery } from './recurrence-query.js';
import { datesOfRule, UPCOMING } from './upcoming.js';

@Controller('recurrence')
@Access('user')
export class RecurrenceController {
  @Get()
  @Operation("List a rule's next three dates after a due date")
  @ApiOkResponse({ schema: { type: 'array', items: { type: 'string' }, maxItems: UPCOMING } })
  upcoming(
    @Actor() actor: User,
    @MappedQuery(RecurrenceQueryDto, RecurrenceQuery) query: RecurrenceQuery,
  ): string[] {
    return datesOfRule(query, actor.timeZone);
  }
}
