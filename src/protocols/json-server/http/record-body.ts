import { malformedJson, MAX_NESTING, MIB } from '../../../common/http/body.js';
import { isMultipart, parseForm } from '../../../common/http/multipart.js';
import { InvalidInput } from '../../../common/http/problem.js';
import { ReadsBody } from '../../../common/http/upload.js';
import { pushTo } from '../../../common/text/grouping.js';
import { isDeeperThan, isRecord, type JsonObject } from '../../../common/text/json.js';

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Makes `@Body()` the record that was sent: as JSON, whatever its content type, or as a form. */
export function RecordBody(): MethodDecorator {
  return ReadsBody(MIB, parseRecordBody);
}

export function IgnoredBody(): MethodDecorator {
  return ReadsBody(MIB, () => undefined);
}

async function parseRecordBody(bytes: Buffer, type: string): Promise<JsonObject> {
  if (isMultipart(bytes, type)) return formToRecord(await parseForm(bytes, type));

  let value: unknown;
  try {
    const text = utf8.decode(bytes);
    if (text.trim() === '') return {};
    // curl and jQuery label JSON as a form.
    const isForm = /x-www-form-urlencoded/i.test(type) && !/^\s*[[{]/.test(text);
    value = isForm ? formToRecord(new URLSearchParams(text)) : JSON.parse(text);
  } catch (error) {
    throw malformedJson(error);
  }

  if (!isRecord(value)) throw InvalidInput.at('body', 'must be a JSON object');
  if (isDeeperThan(value, MAX_NESTING))
    throw InvalidInput.at('body', `is nested more than ${MAX_NESTING} levels deep`);
  return value;
}

/** A name that comes several times gives an array. */
function formToRecord(form: Iterable<[string, unknown]>): JsonObject {
  const fields = new Map<string, string[]>();
  for (const [name, value] of form) {
    if (typeof value !== 'string') throw InvalidInput.at(name, 'is a file, which a record cannot hold');
    pushTo(fields, name, value);
  }
  return Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}
