import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Column, Entity, PrimaryColumn, Repository } from 'typeorm';
import { Transactions } from './transactions.js';

/** Names the history that change cursors belong to. */
export const FEED_EPOCH = 'feed epoch';

@Entity('installation')
export class InstallationValue {
  @PrimaryColumn('text')
  name!: string;

  @Column('text')
  value!: string;
}

/** Values that belong to the installation as a whole, and that all its processes must agree on. */
@Injectable()
export class Installation {
  constructor(
    @InjectRepository(InstallationValue) private readonly values: Repository<InstallationValue>,
    private readonly transactions: Transactions,
  ) {}

  async get(name: string): Promise<string | undefined> {
    return (await this.values.findOneBy({ name }))?.value;
  }

  async set(name: string, value: string): Promise<string> {
    await this.transactions.run(() => this.values.upsert({ name, value }, ['name']));
    return value;
  }

  /** Differs in every database, and in a backup, whose ids and versions will be given out a second time. */
  getEpoch(): Promise<string> {
    return this.getOrCreateRandom(FEED_EPOCH, 6);
  }

  /** Made by whichever process asks first, and then kept. */
  async getOrCreateRandom(name: string, bytes: number): Promise<string> {
    return (
      (await this.get(name)) ??
      this.transactions.run(
        async () => (await this.get(name)) ?? this.set(name, randomBytes(bytes).toString('base64url')),
      )
    );
  }
}
