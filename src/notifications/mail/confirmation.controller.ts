import { Controller, Post } from '@nestjs/common';
import { Access, Actor } from '../../common/http/access.js';
import { Operation } from '../../common/http/operation.js';
import { EmptyResponse } from '../../common/mapping/mapped-routes.js';
import type { User } from '../../users/user.entity.js';
import { EmailConfirmationService } from './email-confirmation.service.js';

@Controller('users/me/confirmation')
@Access('signed-in')
export class ConfirmationController {
  constructor(private readonly confirmations: EmailConfirmationService) {}

  @Post()
  @Operation('Mail yourself a link that confirms your address', 429)
  @EmptyResponse(202)
  request(@Actor() actor: User): Promise<void> {
    return this.confirmations.requestLink(actor);
  }
}
