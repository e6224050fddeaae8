import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { IsNull, Repository } from 'typeorm';
import { CalendarRow } from './calendar.entity.js';

@Injectable()
export class CalendarsRepository {
  constructor(@InjectRepository(CalendarRow) private readonly rows: Repository<CalendarRow>) {}

  findByName(userId: number, name: string): Promise<CalendarRow | null> {
    return this.rows.createQueryBuilder('row').where({ userId, name }).getOne();
  }

  findByList(userId: number, listId: number | null): Promise<CalendarRow | null> {
    return this.rows
      .createQueryBuilder('row')
      .where({ userId, listId: listId ?? IsNull() })
      .getOne();
  }

  async save(row: Partial<CalendarRow>): Promise<void> {
    await this.rows.save(row);
  }

  async delete(userId: number, listId: number): Promise<void> {
    await this.rows.delete({ userId, listId });
  }
}
