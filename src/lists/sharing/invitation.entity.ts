import { AutoMap } from '@automapper/classes';
import { Column, Entity, ForeignKey, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { User } from '../../users/user.entity.js';
import type { GuestRole } from '../access/permissions.js';
import { List } from '../list.entity.js';

/** To an account and not to an address, which someone else could register later. */
@Entity('invitations')
@Index('invitations_by_user', ['userId', 'listId'], { unique: true })
export class Invitation {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  @ForeignKey(() => User, { name: 'invitations_user', onDelete: 'CASCADE' })
  userId!: number;

  @Column('integer')
  listId!: number;

  @Column('text')
  @AutoMap(() => String)
  role!: GuestRole;

  @ManyToOne(() => List, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'listId', foreignKeyConstraintName: 'invitations_list' })
  list!: List;
}

/** Whom to invite. */
export class Invitee {
  @AutoMap(() => String) email!: string;
  @AutoMap(() => String) role!: GuestRole;
}
