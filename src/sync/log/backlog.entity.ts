import { Column, Entity, Index, PrimaryGeneratedColumn } from 'typeorm';

/** More to announce than one transaction should. It is done in steps, by the request or, after a crash, by a chore. */
@Entity('backlog')
@Index('backlog_by_list', ['listId'])
export class Backlog {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('integer')
  userId!: number;

  /**
   * The list that the user has joined or left, all of which they are to look at again. Until they have, they are
   * told of its changes as a member is. With none, it is the user's comments, for everyone who sees them.
   */
  @Column('integer', { nullable: true })
  listId!: number | null;

  /** The last todo or comment that is done. */
  @Column('integer')
  after!: number;
}
