import { isEmail } from 'class-validator';
import type { FieldOptions } from '../../common/mapping/field.js';
import { TextField, type TextOptions } from '../../common/mapping/fields.js';
import { normalised } from '../../shared/folding.js';

export function EmailField(options?: FieldOptions): PropertyDecorator {
  return TextField({
    max: 254,
    example: 'me@example.com',
    tidy: (text) => normalised(text.trim().toLowerCase()),
    check: (text) => (isEmail(text, { require_tld: false }) ? undefined : 'must be an e-mail address'),
    ...options,
  });
}

export function PasswordField(options?: TextOptions): PropertyDecorator {
  return TextField({ min: 8, max: 256, format: 'password', ...options });
}
