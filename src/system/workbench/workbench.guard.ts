import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { assertAnonymousAllowed } from '../../auth/callers/anonymous-access.js';
import { Settings } from '../../common/config/settings.js';
import { getRequest } from '../../common/http/access.js';

/** Whoever could act as the local user may use the workbench: no other site, and nobody behind a proxy. */
@Injectable()
export class WorkbenchGuard implements CanActivate {
  constructor(private readonly settings: Settings) {}

  canActivate(context: ExecutionContext): boolean {
    assertAnonymousAllowed(getRequest(context), { ...this.settings, anonymous: true });
    return true;
  }
}
