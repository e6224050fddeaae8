import { AutoMap } from '@automapper/classes';
import { Column, Entity, Index, JoinColumn, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { User } from '../users/user.entity.js';
import type { ListRole } from './access/permissions.js';

@Entity('lists')
@Index('lists_by_owner', ['ownerId', 'inbox'])
export class List {
  @PrimaryGeneratedColumn()
  @AutoMap(() => Number)
  id!: number;

  @Column('integer')
  ownerId!: number;

  @ManyToOne(() => User, { onDelete: 'CASCADE' })
  @JoinColumn({ name: 'ownerId', foreignKeyConstraintName: 'lists_owner' })
  owner!: User;

  @Column('boolean', { default: false })
  @AutoMap(() => Boolean)
  inbox!: boolean;

  @Column('text')
  @AutoMap(() => String)
  name!: string;

  @Column('text', { nullable: true })
  @AutoMap(() => String)
  color!: string | null;

  @Column('boolean', { default: false })
  @AutoMap(() => Boolean)
  archived!: boolean;

  @Column('integer', { default: 1 })
  @AutoMap(() => Number)
  version!: number;

  /** Not a column: the role of the user it was found for. */
  @AutoMap(() => String)
  role!: ListRole;
}
