import { EnumField, IdField, InstantField, TextField } from '../../common/mapping/fields.js';
import { CompleteType } from '../../common/mapping/mapped-types.js';
import { EchoedTo } from '../../common/mapping/validation.js';
import { type Scope, SCOPES } from '../api-keys/api-key.entity.js';

export class CreateApiKeyDto {
  @TextField({ max: 200, notBlank: true })
  name!: string;

  @EnumField(SCOPES)
  scope!: Scope;

  @InstantField({ optional: true, nullable: true })
  expiresAt?: string | null;
}

export class ApiKeyDto extends CompleteType(CreateApiKeyDto) {
  @IdField()
  id!: number;

  @InstantField()
  createdAt!: string;

  @InstantField({ nullable: true, description: 'To within a minute' })
  lastUsedAt!: string | null;
}

@EchoedTo(CreateApiKeyDto)
export class NewApiKeyDto extends ApiKeyDto {
  @TextField({ description: 'Shown this once' })
  key!: string;
}
