import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { Access, Actor } from '../common/http/access.js';
import { Idempotent } from '../common/http/idempotent.js';
import { Operation } from '../common/http/operation.js';
import type { Page, PageQuery } from '../common/http/paging.js';
import { ParseIdPipe } from '../common/http/parse-id.pipe.js';
import { type ExpectedVersions, IfMatch } from '../common/http/preconditions.js';
import { Revalidated, Tagged } from '../common/http/resource-headers.js';
import {
  EmptyResponse,
  MappedBody,
  MappedPage,
  MappedResponse,
  Paging,
} from '../common/mapping/mapped-routes.js';
import { User } from '../users/user.entity.js';
import { CreateListDto, ListDto, roleShown, UpdateListDto } from './dto/list.dto.js';
import { List } from './list.entity.js';
import { ListsService } from './lists.service.js';

@Controller('lists')
@Access('user')
export class ListsController {
  constructor(private readonly lists: ListsService) {}

  @Get()
  @Operation('List your lists, and those shared with you')
  @MappedPage(List, ListDto)
  list(@Actor() actor: User, @Paging() query: PageQuery): Promise<Page<List>> {
    return this.lists.page(actor, query);
  }

  @Post()
  @Operation('Create a list')
  @Idempotent()
  @MappedResponse(List, ListDto, 201)
  @Tagged(roleShown)
  create(@Actor() actor: User, @MappedBody(CreateListDto, List) draft: Partial<List>): Promise<List> {
    return this.lists.create(actor, draft);
  }

  @Get(':id')
  @Operation('Read a list', 404)
  @MappedResponse(List, ListDto)
  @Revalidated(roleShown)
  get(@Actor() actor: User, @Param('id', ParseIdPipe) id: number): Promise<List> {
    return this.lists.get(actor, id);
  }

  @Patch(':id')
  @Operation('Change a list', 404)
  @MappedResponse(List, ListDto)
  @Tagged(roleShown)
  update(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(UpdateListDto, List) changes: Partial<List>,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<List> {
    return this.lists.update(actor, id, changes, expected);
  }

  @Delete(':id')
  @Operation('Delete a list; its todos go to your trash', 404)
  @EmptyResponse()
  remove(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @IfMatch() expected: ExpectedVersions,
  ): Promise<void> {
    return this.lists.remove(actor, id, expected);
  }
}
