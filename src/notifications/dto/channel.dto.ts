import {
  BooleanField,
  EnumField,
  IdField,
  InstantField,
  JsonField,
  ObjectField,
  TextField,
} from '../../common/mapping/fields.js';
import { PickType } from '../../common/mapping/mapped-types.js';
import { CHANNEL_TYPES, type ChannelType } from '../channels/channel.entity.js';
import { DeliveryHealthDto } from './delivery-health.dto.js';
import { UrlField } from './url-field.js';

export class CreateChannelDto {
  @EnumField(CHANNEL_TYPES)
  type!: ChannelType;

  @UrlField({ optional: true, example: 'https://ntfy.example.com/my-topic', description: 'For ntfy' })
  url?: string;

  @TextField({
    optional: true,
    max: 500,
    description: 'For ntfy',
    check: (text) => (/^[!-~]+$/.test(text) ? undefined : 'must be ASCII with no spaces'),
  })
  token?: string;

  @JsonField({ optional: true, description: "For push: the browser's PushSubscription" })
  subscription?: object;
}

export class ChannelDto extends PickType(CreateChannelDto, ['type']) {
  @IdField()
  id!: number;

  @UrlField({ nullable: true, description: "ntfy's topic, or the push endpoint" })
  url!: string | null;

  @BooleanField({ description: 'An e-mail channel is used only once its link has been followed' })
  confirmed!: boolean;

  @BooleanField()
  active!: boolean;

  @TextField({ nullable: true, description: 'Why it was turned off' })
  disabledReason!: string | null;

  @ObjectField(() => DeliveryHealthDto)
  health!: DeliveryHealthDto;

  @InstantField()
  createdAt!: string;
}

export class PushKeyDto {
  @TextField({ description: "For the browser's `applicationServerKey`" })
  publicKey!: string;
}
