import { Column, Entity, ForeignKey, Index, PrimaryGeneratedColumn } from 'typeorm';
import { List } from '../../../lists/list.entity.js';
import { User } from '../../../users/user.entity.js';

/** The URL name and the properties that one user's clients have set for a list. */
@Entity('dav_calendars')
@Index('dav_calendars_by_name', ['userId', 'name'], { unique: true })
@Index('dav_calendars_by_list', ['listId', 'userId'], { unique: true })
export class CalendarRow {
  @PrimaryGeneratedColumn()
  id!: number;

  @Column('integer')
  @ForeignKey(() => User, { name: 'dav_calendars_user', onDelete: 'CASCADE' })
  userId!: number;

  /** Null for the user's home set. */
  @Column('integer', { nullable: true })
  @ForeignKey(() => List, { name: 'dav_calendars_list', onDelete: 'CASCADE' })
  listId!: number | null;

  /** The last part of its URL, if a client chose one. */
  @Column('text', { nullable: true })
  name!: string | null;

  /** The XML content of each property, by the property's name. */
  @Column('simple-json', { default: '{}' })
  properties!: Record<string, string>;
}
