import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, MoreThan, Repository } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';
import { Answer } from './answer.entity.js';

@Injectable()
export class AnswersRepository {
  constructor(@InjectRepository(Answer) private readonly answers: Repository<Answer>) {}

  findSince(cutoff: Instant, userId: number, key: string): Promise<Answer | null> {
    return this.answers.findOneBy({ userId, key, createdAt: MoreThan(cutoff) });
  }

  async save(answer: Answer): Promise<void> {
    await this.answers.upsert(answer, ['userId', 'key']);
  }

  async deleteBefore(cutoff: Instant): Promise<void> {
    await this.answers.delete({ createdAt: LessThan(cutoff) });
  }
}
