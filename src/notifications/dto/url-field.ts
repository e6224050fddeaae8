import type { FieldOptions } from '../../common/mapping/field.js';
import { TextField } from '../../common/mapping/fields.js';

export function validateUrl(text: string): string | undefined {
  return URL.canParse(text) && /^https?:$/.test(new URL(text).protocol)
    ? undefined
    : 'must be an http or https URL';
}

export function UrlField(options?: FieldOptions): PropertyDecorator {
  return TextField({
    max: 2000,
    format: 'uri',
    example: 'https://example.com/hook',
    check: validateUrl,
    ...options,
  });
}
