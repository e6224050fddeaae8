import { DayOrInstantField } from '../../common/mapping/fields.js';

export class PostponeDto {
  @DayOrInstantField({ description: 'For this occurrence only' })
  due!: string;
}
