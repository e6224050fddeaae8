import { InvalidInput } from '../../../common/http/problem.js';
import type { JsonObject } from '../../../common/text/json.js';
import type { RecordRow } from './record.entity.js';

/** A record's `id`. The number 1 and the text "1" are the same one. */
export type Alias = string | number;
export type AliasColumns = Pick<RecordRow, 'alias' | 'aliasIsText' | 'rank'>;

const MAX_LENGTH = 200;
/** Above this, adding to a number may not be exact. */
const MAX_RANK = 2 ** 52;

export function validateAlias(id: unknown): string | undefined {
  if (Number.isFinite(id)) return undefined;
  const isText = typeof id === 'string' && id.length <= MAX_LENGTH && id.isWellFormed() && !id.includes('\0');
  return isText ? undefined : `must be a number, or text of up to ${MAX_LENGTH} characters`;
}

/** As in json-server, 0, "" and null ask for a new one: many apps send those for a record not yet saved. */
export function readRequestedAlias({ id }: JsonObject): Alias | undefined {
  if (!id) return undefined;
  const fault = validateAlias(id);
  if (fault) throw InvalidInput.at('id', fault);
  return id as Alias;
}

export function aliasToRank(alias: Alias): number | null {
  const rank = Number(alias);
  return rank > 0 && rank < MAX_RANK ? rank : null;
}

export function aliasToColumns(alias: Alias): AliasColumns {
  return { alias: String(alias), aliasIsText: typeof alias === 'string', rank: aliasToRank(alias) };
}

export function aliasFromColumns({ alias, aliasIsText }: AliasColumns): Alias {
  return aliasIsText ? String(alias) : Number(alias);
}

/** The alias that comes this many after the highest. */
export function nextAlias(highest: number, textIds: boolean, steps = 1): Alias {
  const next = Math.floor(highest) + steps;
  return textIds ? String(next) : next;
}
