import type { Type } from '@nestjs/common';
import { type FieldDeclaration, getFields } from '../../../common/mapping/field.js';
import { ScenarioDto } from './scenario.dto.js';

/** The JSON Schema of a scenario, for editors. It comes from the same declarations that validate one. */
export function buildScenarioSchema(): object {
  const definitions: Record<string, object> = {};

  function describeField({ type, schema, array, nullable, description }: FieldDeclaration): object {
    const name = type === 'json' ? 'object' : type;
    const item =
      typeof name === 'string' ? { type: nullable ? [name, 'null'] : name, ...schema } : refer(name());
    return { description, ...(array ? { type: 'array', maxItems: array, items: item } : item) };
  }

  function describeDto(dto: Type): object {
    const fields = [...getFields(dto)];
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map(([name, field]) => [name, describeField(field)])),
      required: fields.filter(([, { optional }]) => !optional).map(([name]) => name),
      additionalProperties: false,
    };
  }

  function refer(dto: Type): object {
    const name = dto.name.replace(/^Scenario|Dto$/g, '');
    if (!definitions[name]) {
      // A todo has todos inside it, so its name is taken before it is described.
      definitions[name] = {};
      definitions[name] = describeDto(dto);
    }
    return { $ref: `#/definitions/${name}` };
  }

  const $schema = 'http://json-schema.org/draft-07/schema#';
  return { $schema, title: 'Tickbox scenario', ...describeDto(ScenarioDto), definitions };
}
