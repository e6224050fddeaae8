import { Injectable } from '@nestjs/common';
import { AddressesService } from './addresses/addresses.service.js';
import type { Me } from './me.model.js';
import type { User } from './user.entity.js';

/** Provided by the auth feature, which comes later and so cannot be imported here. */
export interface SingleSignOnLinks {
  isLinked(userId: number): Promise<boolean>;
}

/** Adds to an account what only its owner is shown. */
@Injectable()
export class MeService {
  private links?: SingleSignOnLinks;

  constructor(private readonly addresses: AddressesService) {}

  register(links: SingleSignOnLinks): void {
    this.links = links;
  }

  async describe(user: User): Promise<Me> {
    return {
      ...user,
      oidcLinked: (await this.links?.isLinked(user.id)) ?? false,
      needsConfirmation: user.email !== null && !this.addresses.isTrusted(user),
    };
  }
}
