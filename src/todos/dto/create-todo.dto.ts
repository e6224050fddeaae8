import { BooleanField, EnumField, NumberField, TextField } from '../../mapping/fields.js';
import { PRIORITIES, type Priority } from '../priority.js';

/** The fields a client may write. The update and response DTOs derive from this one. */
export class CreateTodoDto {
  @TextField({ max: 1000, notBlank: true, example: 'Buy milk' })
  title!: string;

  @BooleanField({ optional: true, example: false })
  completed?: boolean;

  @NumberField({ optional: true, description: "Its place in the list; by default, after the list's last" })
  order?: number;

  @TextField({ max: 50_000, optional: true })
  notes?: string;

  @EnumField(PRIORITIES, { optional: true })
  priority?: Priority;
}
