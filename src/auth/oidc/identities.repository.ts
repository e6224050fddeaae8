import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Identity } from './identity.entity.js';

@Injectable()
export class IdentitiesRepository {
  constructor(@InjectRepository(Identity) private readonly identities: Repository<Identity>) {}

  find(issuer: string, subject: string): Promise<Identity | null> {
    return this.identities.findOneBy({ issuer, subject });
  }

  existsForUser(userId: number): Promise<boolean> {
    return this.identities.existsBy({ userId });
  }

  async insert(identity: Identity): Promise<void> {
    await this.identities.insert(identity);
  }

  async deleteByUser(userId: number): Promise<void> {
    await this.identities.delete({ userId });
  }
}
