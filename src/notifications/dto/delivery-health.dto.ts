import { InstantField, TextField } from '../../common/mapping/fields.js';

export class DeliveryHealthDto {
  @InstantField({ nullable: true })
  lastSuccessAt!: string | null;

  @InstantField({ nullable: true, description: 'It is failing while this is later than `lastSuccessAt`' })
  lastFailureAt!: string | null;

  @TextField({ nullable: true, description: 'The cause of that failure' })
  lastError!: string | null;
}
