import { Controller, Ip, Post } from '@nestjs/common';
import { Access } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import { EmptyResponse, MappedBody } from '../../common/mapping/mapped-routes.js';
import { Account } from '../../users/account.model.js';
import { ConfirmDto, ForgotDto, ResetDto } from '../dto/link.dto.js';
import { EmailConfirmationService } from './email-confirmation.service.js';
import { PasswordResetService } from './password-reset.service.js';
import { FollowedLink } from './sent-link.entity.js';

@Controller('auth')
@Access('public')
export class LinksController {
  constructor(
    private readonly resets: PasswordResetService,
    private readonly confirmations: EmailConfirmationService,
  ) {}

  @Post('forgot')
  @Operation('Mail a link for a new password, if the address has an account', 403)
  @EmptyResponse(202)
  forgot(@MappedBody(ForgotDto, Account) account: Account, @Ip() ip: string): Promise<void> {
    return this.resets.requestLink(account, ip);
  }

  @Post('reset')
  @Operation("Set a new password, and end the account's sign-ins, keys, webhooks and channels")
  @EmptyResponse()
  reset(@MappedBody(ResetDto, FollowedLink) link: FollowedLink): Promise<void> {
    return this.resets.reset(link);
  }

  @Post('confirm')
  @Operation("Confirm an account's address, and its e-mail channel")
  @EmptyResponse()
  confirm(@MappedBody(ConfirmDto, FollowedLink) link: FollowedLink): Promise<void> {
    return this.confirmations.confirm(link);
  }
}
