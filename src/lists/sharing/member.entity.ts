import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryColumn } from 'typeorm';
import { User } from '../../users/user.entity.js';
import type { ListRole } from '../access/permissions.js';
import { List } from '../list.entity.js';

/** The owner is a member too. */
@Entity('members')
@Index('members_by_list', ['listId', 'userId'])
export class Member {
  @PrimaryColumn('integer')
  @AutoMap(() => Number)
  userId!: number;

  @PrimaryColumn('integer')
  listId!: number;

  @Column('text')
  @AutoMap(() => String)
  role!: ListRole;

  /** Higher for those who joined the list later. It is 0 for its creator, and for members from before it was kept. */
  @Column('integer', { default: 0 })
  joinOrder!: number;

  @ManyToOne(() => User, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'userId', foreignKeyConstraintName: 'members_user' })
  user!: User;

  @ManyToOne(() => List, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'listId', foreignKeyConstraintName: 'members_list' })
  list!: List;
}
