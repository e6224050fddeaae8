import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../../common/time/instant.js';
import { List } from '../../../lists/list.entity.js';

/** A name that has left a list. The change feed holds only ids, and a client must be told the name. */
@Entity('dav_departures')
@Index('dav_departures_by_todo', ['listId', 'todoId'])
export class Tombstone {
  @PrimaryGeneratedColumn({ type: 'bigint' })
  id!: number;

  @Column('integer')
  @ForeignKey(() => List, { name: 'dav_departures_list', onDelete: 'CASCADE' })
  listId!: number;

  @Column('integer')
  todoId!: number;

  @Column('text')
  name!: string;

  @Column('text')
  at!: Instant;
}
