import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';

/** What is to be said, stored once for all who are to hear it. */
@Entity('messages')
export class Message {
  @PrimaryGeneratedColumn()
  id!: number;

  /** A webhook's event type, or a kind of notice or link. */
  @Column('text')
  type!: string;

  /** What it is about, for checking access again. Neither is a foreign key: it may outlive them. */
  @Column('integer', { nullable: true })
  todoId!: number | null;

  @Column('integer', { nullable: true })
  listId!: number | null;

  @Column('text')
  createdAt!: Instant;

  /** JSON. It never holds a secret. */
  @Column('text')
  body!: string;
}

export type NewMessage = Omit<Message, 'id' | 'createdAt'>;
