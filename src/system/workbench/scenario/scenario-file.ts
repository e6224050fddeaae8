import { readFile } from 'node:fs/promises';
import { getErrorMessage, OperatorError } from '../../../common/config/operator-error.js';
import { InvalidInput } from '../../../common/http/problem.js';
import { findPathLine } from '../../../common/text/json-paths.js';
import { JsonSyntaxError, parseJsonText } from '../../../common/text/parse-json.js';
import { decode } from '../../../transfer/formats/parsing/decode.js';
import { ScenarioDto } from './scenario.dto.js';
import { parseScenario } from './scenario.js';

/** Reads a scenario and gives it to `load`. Whatever refuses it, the error names the line and the field. */
export async function loadScenarioFile(
  path: string,
  load: (scenario: ScenarioDto) => Promise<void>,
): Promise<void> {
  let text = '';
  try {
    text = decode(await readFile(path));
    await load(parseScenario(parseJsonText(text)));
  } catch (error) {
    throw new OperatorError(`Cannot load the scenario ${path}. ${describeError(error, text)}`);
  }
}

function describeError(error: unknown, text: string): string {
  if (error instanceof JsonSyntaxError)
    return `Line ${error.line}: this is not valid JSON: ${error.message}.`;
  const field = error instanceof InvalidInput ? error.errors?.[0]?.field : undefined;
  const message = getErrorMessage(error);
  return field === undefined ? message : `Line ${findPathLine(text, field)}: ${message}`;
}
