import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { MoreThan, Raw, Repository } from 'typeorm';
import { Settings } from '../../common/config/settings.js';
import { inIds } from '../../common/database/ids.js';
import type { Range } from '../../common/http/paging.js';
import { selectEmailOwner } from '../../users/addresses/email-trust.js';
import { Channel } from './channel.entity.js';

@Injectable()
export class ChannelsRepository {
  constructor(
    @InjectRepository(Channel) private readonly channels: Repository<Channel>,
    private readonly settings: Settings,
  ) {}

  findPage(userId: number, { after, limit }: Range): Promise<Channel[]> {
    return this.channels.find({ where: { userId, id: MoreThan(after) }, order: { id: 'ASC' }, take: limit });
  }

  find(
    where: { userId: number } & Partial<Pick<Channel, 'id' | 'type'> & { url: string }>,
  ): Promise<Channel | null> {
    return this.channels.findOneBy(where);
  }

  async findWithOwner(id: number): Promise<Channel | undefined> {
    return (await this.channels.find({ where: { id }, relations: { user: true } }))[0];
  }

  count(userId: number): Promise<number> {
    return this.channels.countBy({ userId });
  }

  findUsableByUsers(userIds: number[]): Promise<Channel[]> {
    return this.channels.findBy({
      userId: inIds(userIds),
      user: { disabled: false },
      active: true,
      confirmed: true,
    });
  }

  findUsableByEmail(email: string): Promise<Channel[]> {
    const userId = Raw((column) => `${column} = ${selectEmailOwner(this.settings)}`, { email });
    return this.channels.findBy({ userId, user: { disabled: false }, active: true, confirmed: true });
  }

  insert(channel: Partial<Channel>): Promise<Channel> {
    return this.channels.save(channel);
  }

  async update(
    id: number,
    changes: Partial<Pick<Channel, 'confirmed' | 'active' | 'disabledReason'>>,
  ): Promise<void> {
    await this.channels.update(id, changes);
  }

  /** Returns whether anything was deleted. */
  async delete(which: { userId: number; id?: number }): Promise<boolean> {
    return Boolean((await this.channels.delete(which)).affected);
  }
}
