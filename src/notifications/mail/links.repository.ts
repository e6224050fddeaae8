import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, MoreThan, Repository } from 'typeorm';
import { now } from '../../common/time/instant.js';
import { type LinkPurpose, SentLink } from './sent-link.entity.js';

@Injectable()
export class LinksRepository {
  constructor(@InjectRepository(SentLink) private readonly links: Repository<SentLink>) {}

  find(tokenHash: string, purpose: LinkPurpose): Promise<SentLink | null> {
    return this.links.findOneBy({ tokenHash, purpose, expiresAt: MoreThan(now()) });
  }

  async insert(link: SentLink): Promise<void> {
    await this.links.insert(link);
  }

  async delete(which: { userId: number; purpose?: LinkPurpose }): Promise<void> {
    await this.links.delete(which);
  }

  async deleteExpired(): Promise<void> {
    await this.links.delete({ expiresAt: LessThan(now()) });
  }
}
