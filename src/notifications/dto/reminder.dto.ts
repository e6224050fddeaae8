import { IdField, InstantField, IntegerField } from '../../common/mapping/fields.js';
import { CompleteType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';

const OPTIONAL = { optional: true, nullable: true };

export class CreateReminderDto {
  @InstantField({ ...OPTIONAL, description: 'Give this or `minutesBefore`' })
  at?: string | null;

  @IntegerField({
    ...OPTIONAL,
    max: 527_040,
    description: 'Before it is due. A day counts from 09:00 in your zone',
  })
  minutesBefore?: number | null;
}

@EchoedTo(CreateReminderDto)
export class ReminderDto extends CompleteType(CreateReminderDto) {
  @IdField()
  id!: number;

  @IdField()
  todoId!: number;

  @InstantField({ nullable: true, description: 'When it will be sent; null once it has been' })
  fireAt!: string | null;
}
