import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';

/** More to log than one transaction should. It is done in steps: by the request or, after a crash, by a scheduled job. */
@Entity('backlog')
@Index('backlog_by_list', ['listId'])
export class Backlog {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('integer')
  userId!: number;

  /** The list that the user has joined or left. Null stands for the rows that show the user's name. */
  @Column('integer', { nullable: true })
  listId!: number | null;

  /** The name of a synced type. */
  @Column('text', { default: '' })
  type!: string;

  /** The last row that is done. */
  @Column('integer')
  after!: number;
}
