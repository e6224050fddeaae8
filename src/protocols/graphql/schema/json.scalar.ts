import { type CustomScalar, Scalar } from '@nestjs/graphql';
import { valueFromASTUntyped, type ValueNode } from 'graphql';
import { FreeJson } from '../../../common/mapping/free-json.js';

@Scalar('JSON', () => FreeJson)
export class JsonScalar implements CustomScalar<unknown, unknown> {
  description = 'A JSON object';

  parseValue(value: unknown): unknown {
    return value;
  }

  serialize(value: unknown): unknown {
    return value;
  }

  parseLiteral(node: ValueNode, variables?: Record<string, unknown> | null): unknown {
    return valueFromASTUntyped(node, variables);
  }
}
