import { TextField, TimeZoneField } from '../../mapping/fields.js';

export class UpdateMeDto {
  @TextField({ max: 200, notBlank: true, optional: true })
  name?: string;

  @TimeZoneField({ optional: true })
  timeZone?: string;
}
