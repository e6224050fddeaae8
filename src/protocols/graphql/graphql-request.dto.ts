import { ObjectField, TextField } from '../../common/mapping/fields.js';

const MAYBE = { optional: true, nullable: true };

export class GraphqlRequestDto {
  @TextField({ max: 200_000, notBlank: true })
  query!: string;

  @ObjectField(() => Object, MAYBE)
  variables?: Record<string, unknown> | null;

  @TextField(MAYBE)
  operationName?: string | null;

  /** Some clients always send it. */
  @ObjectField(() => Object, MAYBE)
  extensions?: object | null;
}
