import type { FieldOptions } from '../../common/mapping/field.js';
import { IntegerField, TextField } from '../../common/mapping/fields.js';
import { EchoedTo } from '../../common/mapping/validation.js';

export function LabelField(options?: FieldOptions): PropertyDecorator {
  return TextField({
    max: 200,
    notBlank: true,
    tidy: (text) => text.trim(),
    check: (text) =>
      /\p{Cc}/u.test(text) ? 'must not contain a line break or control character' : undefined,
    ...options,
  });
}

export class LabelNameDto {
  @LabelField()
  name!: string;
}

@EchoedTo(LabelNameDto)
export class LabelDto extends LabelNameDto {
  @IntegerField({ description: 'How many todos outside the trash have it' })
  count!: number;
}
