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

  @ManyToOne(() => User, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'userId', foreignKeyConstraintName: 'members_user' })
  user!: User;

  @ManyToOne(() => List, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'listId', foreignKeyConstraintName: 'members_list' })
  list!: List;
}
