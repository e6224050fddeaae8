import { Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import { Access, Actor } from '../common/http/access.js';
import { Operation } from '../common/http/operation.js';
import type { Page, PageQuery } from '../common/http/paging.js';
import { ParseIdPipe } from '../common/http/parse-id.pipe.js';
import { MappedDeletion } from '../common/mapping/mapped-deletion.js';
import {
  MappedBody,
  MappedPage,
  MappedQuery,
  MappedResponse,
  Paging,
} from '../common/mapping/mapped-routes.js';
import { Account } from './account.model.js';
import { AccountsService } from './accounts.service.js';
import { DeletionOptions, DeletionPreview } from './deletion/deletion-models.js';
import { CreateUserDto } from './dto/create-user.dto.js';
import { DeletionOptionsDto, DeletionPreviewDto } from './dto/deletion.dto.js';
import { UpdateUserDto } from './dto/update-user.dto.js';
import { UserDto } from './dto/user.dto.js';
import { User } from './user.entity.js';
import { UsersService } from './users.service.js';

@Controller('users')
@Access('admin')
export class UsersController {
  constructor(
    private readonly users: UsersService,
    private readonly accounts: AccountsService,
  ) {}

  @Get()
  @Operation('List accounts')
  @MappedPage(User, UserDto)
  list(@Paging() query: PageQuery): Promise<Page<User>> {
    return this.users.list(query);
  }

  @Post()
  @Operation('Create an account', 409)
  @MappedResponse(User, UserDto, 201)
  create(@MappedBody(CreateUserDto, Account) account: Account): Promise<User> {
    return this.accounts.createAsAdmin(account);
  }

  @Get(':id')
  @Operation('Read an account', 404)
  @MappedResponse(User, UserDto)
  get(@Param('id', ParseIdPipe) id: number): Promise<User> {
    return this.users.get(id);
  }

  @Patch(':id')
  @Operation('Change an account', 404, 409)
  @MappedResponse(User, UserDto)
  update(
    @Actor() actor: User,
    @Param('id', ParseIdPipe) id: number,
    @MappedBody(UpdateUserDto, Account) changes: Partial<Account>,
  ): Promise<User> {
    return this.accounts.updateAsAdmin(actor, id, changes);
  }

  @Delete(':id')
  @Operation('Delete an account, and hand its shared lists over', 404, 409)
  @MappedDeletion(DeletionPreview, DeletionPreviewDto)
  remove(
    @Param('id', ParseIdPipe) id: number,
    @MappedQuery(DeletionOptionsDto, DeletionOptions) options: DeletionOptions,
  ): Promise<DeletionPreview> {
    return this.accounts.remove(id, options);
  }
}
