import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import type { GuestRole } from '../access/permissions.js';
import { Invitation } from './invitation.entity.js';

@Injectable()
export class InvitationsRepository {
  constructor(@InjectRepository(Invitation) private readonly invitations: Repository<Invitation>) {}

  sentTo(userId: number): Promise<Invitation[]> {
    return this.invitations.find({
      where: { userId },
      relations: { list: { owner: true } },
      order: { id: 'ASC' },
    });
  }

  find(userId: number, id: number): Promise<Invitation | null> {
    return this.invitations.findOneBy({ userId, id });
  }

  /** A second invitation to the same list replaces the first. */
  async save(listId: number, userId: number, role: GuestRole): Promise<void> {
    await this.invitations.delete({ listId, userId });
    await this.invitations.insert({ listId, userId, role });
  }

  async delete(id: number): Promise<void> {
    await this.invitations.delete(id);
  }
}
