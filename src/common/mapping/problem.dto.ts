import { IntegerField, ObjectField, TextField } from './fields.js';

class FieldErrorDto {
  @TextField({ example: 'title' })
  field!: string;

  @TextField({ example: 'title must not be blank' })
  message!: string;
}

/** Describes every error response in OpenAPI. */
export class ProblemDto {
  @IntegerField({ min: 400, max: 599 })
  status!: number;

  @TextField({ example: 'Bad Request' })
  title!: string;

  @TextField({ description: 'What went wrong, for people' })
  detail!: string;

  @TextField({ description: 'What went wrong, for programs; it never changes', example: 'invalid_input' })
  code!: string;

  @TextField({ description: 'Finds the request in the server log' })
  requestId!: string;

  @ObjectField(() => FieldErrorDto, { array: Infinity, optional: true })
  errors?: FieldErrorDto[];
}
