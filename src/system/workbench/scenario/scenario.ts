import { MAX_NESTING } from '../../../common/http/body.js';
import { InvalidInput } from '../../../common/http/problem.js';
import { readNestedFields } from '../../../common/mapping/nested-fields.js';
import { isDeeperThan, isRecord } from '../../../common/text/json.js';
import { ScenarioDto } from './scenario.dto.js';

const MAX_GENERATED = 50_000;

/** What a workbench starts from and goes back to. `demo` is the sample lists. */
export type Scenario = ScenarioDto | 'demo';

/** Checks all that can be checked with no database. */
export function parseScenario(input: unknown): ScenarioDto {
  if (isDeeperThan(input, MAX_NESTING))
    throw InvalidInput.at('scenario', `must be at most ${MAX_NESTING} levels deep`);
  if (!isRecord(input)) throw InvalidInput.at('scenario', 'must be a JSON object');
  const scenario = readNestedFields(ScenarioDto, input);
  const generated = (scenario.lists ?? []).reduce((sum, { generate = 0 }) => sum + generate, 0);
  if (generated > MAX_GENERATED)
    throw InvalidInput.at('lists', `may generate at most ${MAX_GENERATED} todos in all`);
  return scenario;
}
