import { Body, Controller, Get, Post, Res, UseGuards } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { GrantDto } from '../../auth/dto/sign-in.dto.js';
import { RefreshCookie } from '../../auth/sign-ins/refresh-cookie.js';
import { Grant } from '../../auth/sign-ins/sign-in-models.js';
import { SignInsService } from '../../auth/sign-ins/sign-ins.service.js';
import { Access } from '../../common/http/access.js';
import { type Page, PageQuery } from '../../common/http/paging.js';
import { NotFound } from '../../common/http/problem.js';
import { MappedPage, MappedResponse, Paging } from '../../common/mapping/mapped-routes.js';
import { DtoValidationPipe } from '../../common/mapping/validation.js';
import { UserDto } from '../../users/dto/user.dto.js';
import { User } from '../../users/user.entity.js';
import { UsersService } from '../../users/users.service.js';
import { DevSignInDto } from './workbench.dto.js';
import { WorkbenchGuard } from './workbench.guard.js';

/** Signs in as any of the workbench's users, with no password. */
@Controller('dev')
@Access('public')
@UseGuards(WorkbenchGuard)
@ApiExcludeController()
export class ColleaguesController {
  constructor(
    private readonly users: UsersService,
    private readonly signIns: SignInsService,
    private readonly cookie: RefreshCookie,
  ) {}

  @Get('users')
  @MappedPage(User, UserDto)
  list(@Paging() query: PageQuery): Promise<Page<User>> {
    return this.users.list(query);
  }

  @Post('sign-in')
  @MappedResponse(Grant, GrantDto)
  async signIn(
    @Body(new DtoValidationPipe(DevSignInDto)) { email, cookie }: DevSignInDto,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Grant> {
    const user = await this.users.findByEmail(email);
    if (!user) throw new NotFound('user');
    const grant = await this.signIns.begin(user, reply.request.headers['user-agent']);
    return cookie ? this.cookie.moveTokenToCookie(reply, grant) : grant;
  }
}
