import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThan, MoreThan, Repository } from 'typeorm';
import { Statement } from '../../common/database/prepared/statement.js';
import type { Instant } from '../../common/time/instant.js';
import { AnswerTally } from './answer-tally.entity.js';
import { Answer } from './answer.entity.js';

/** TypeORM's upsert can overwrite a column, but not add to it. */
const ADD_TO_TALLY = `
  INSERT INTO "answer_tallies" ("userId", "hour", "count", "bytes", "lastAt")
  VALUES (:userId, :hour, 1, :bytes, :createdAt)
  ON CONFLICT ("userId", "hour") DO UPDATE SET
    "count" = "answer_tallies"."count" + 1,
    "bytes" = "answer_tallies"."bytes" + excluded."bytes",
    "lastAt" = excluded."lastAt"`;

@Injectable()
export class AnswersRepository {
  constructor(
    @InjectRepository(Answer) private readonly answers: Repository<Answer>,
    @InjectRepository(AnswerTally) private readonly tallies: Repository<AnswerTally>,
  ) {}

  findSince(cutoff: Instant, userId: number, key: string): Promise<Answer | null> {
    return this.answers.findOneBy({ userId, key, createdAt: MoreThan(cutoff) });
  }

  /** The newest first. */
  findTotalsSince(cutoff: Instant, userId: number): Promise<AnswerTally[]> {
    return this.tallies.find({ where: { userId, lastAt: MoreThan(cutoff) }, order: { hour: 'DESC' } });
  }

  async save(answer: Answer): Promise<void> {
    await this.answers.upsert(answer, ['userId', 'key']);
    const { userId, createdAt, response } = answer;
    const hour = createdAt.slice(0, 'YYYY-MM-DDThh'.length);
    const bytes = Buffer.byteLength(JSON.stringify(response));
    await new Statement(this.tallies.manager, ADD_TO_TALLY).run({ userId, hour, bytes, createdAt });
  }

  async deleteBefore(cutoff: Instant): Promise<void> {
    await this.answers.delete({ createdAt: LessThan(cutoff) });
    await this.tallies.delete({ lastAt: LessThan(cutoff) });
  }
}
