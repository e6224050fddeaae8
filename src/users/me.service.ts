import { Injectable } from '@nestjs/common';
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

  register(links: SingleSignOnLinks): void {
    this.links = links;
  }

  async describe(user: User): Promise<Me> {
    return { ...user, oidcLinked: (await this.links?.isLinked(user.id)) ?? false };
  }
}
