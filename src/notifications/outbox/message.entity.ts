import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';
import type { Instant } from '../../common/time/instant.js';

/** The content to send. It is stored once, and each recipient has a Delivery that points to it. */
@Entity('messages')
export class Message {
  @PrimaryGeneratedColumn()
  id!: number;

  /** A webhook's event type, or a kind of notice or link. */
  @Column('text')
  type!: string;

  /**
   * The todo and the list are kept to check access again at each try. They are not foreign keys, because a message
   * can outlive them.
   */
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
