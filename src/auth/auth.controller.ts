import { Controller, Get, Ip, Post, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Access, Actor, type Credential, CurrentCredential } from '../common/http/access.js';
import { Operation } from '../common/http/operation.js';
import { EmptyResponse, MappedBody, MappedResponse } from '../common/mapping/mapped-routes.js';
import { UserDto } from '../users/dto/user.dto.js';
import { User } from '../users/user.entity.js';
import { AuthService } from './auth.service.js';
import {
  AuthOptionsDto,
  ChangePasswordDto,
  GrantDto,
  LoginDto,
  RefreshDto,
  RegisterDto,
} from './dto/sign-in.dto.js';
import { Registration } from './registration/registration-models.js';
import { RegistrationService } from './registration/registration.service.js';
import { RefreshCookie } from './sign-ins/refresh-cookie.js';
import { RefreshService } from './sign-ins/refresh.service.js';
import { AuthOptions, Grant, Login, PasswordChange, Refresh } from './sign-ins/sign-in-models.js';
import { SignInsService } from './sign-ins/sign-ins.service.js';

@Controller()
export class AuthController {
  constructor(
    private readonly auth: AuthService,
    private readonly registrations: RegistrationService,
    private readonly signIns: SignInsService,
    private readonly refreshTokens: RefreshService,
    private readonly cookie: RefreshCookie,
  ) {}

  @Get('auth/options')
  @Access('public')
  @Operation('See whether anonymous access and sign-up are on')
  @MappedResponse(AuthOptions, AuthOptionsDto)
  options(): Promise<AuthOptions> {
    return this.auth.options();
  }

  @Post('auth/register')
  @Access('public')
  @Operation('Create an account for yourself', 403, 409)
  @MappedResponse(User, UserDto, 201)
  register(@MappedBody(RegisterDto, Registration) registration: Registration): Promise<User> {
    return this.registrations.register(registration);
  }

  @Post('auth/login')
  @Access('public')
  @Operation('Sign in', 401, 429)
  @MappedResponse(Grant, GrantDto)
  async login(
    @MappedBody(LoginDto, Login) login: Login,
    @Ip() ip: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Grant> {
    const grant = await this.auth.logIn(login, ip, reply.request.headers['user-agent']);
    return login.cookie ? this.cookie.moveTokenToCookie(reply, grant) : grant;
  }

  @Post('auth/refresh')
  @Access('public')
  @Operation('Trade a refresh token for a new pair', 401, 403)
  @MappedResponse(Grant, GrantDto)
  async refresh(
    @MappedBody(RefreshDto, Refresh) { refreshToken }: Refresh,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Grant> {
    if (refreshToken !== undefined) return this.refreshTokens.refresh(refreshToken);
    return this.cookie.moveTokenToCookie(reply, await this.refreshTokens.refresh(this.cookie.read(reply)));
  }

  @Post('auth/logout')
  @Access('signed-in')
  @Operation('End this sign-in')
  @EmptyResponse()
  async logout(
    @Actor() actor: User,
    @CurrentCredential() credential: Credential,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<void> {
    await this.signIns.end(actor, credential.signInId ?? '');
    this.cookie.clear(reply);
  }

  @Post('users/me/password')
  @Access('signed-in')
  @Operation('Change your password, and end your other sign-ins', 429)
  @EmptyResponse()
  changePassword(
    @Actor() actor: User,
    @MappedBody(ChangePasswordDto, PasswordChange) change: PasswordChange,
    @CurrentCredential() credential: Credential,
    @Ip() ip: string,
  ): Promise<void> {
    return this.auth.changePassword(actor, change, credential, ip);
  }
}
