// A deleted record's id passes to the next todo, which starts at version 1 again. So the digest in a record's ETag
// begins with a mark of its todo, and a write compares that too.
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { getRequest } from '../../../common/http/access.js';
import { declareConditional, type ExpectedVersions, parseEtags } from '../../../common/http/preconditions.js';

/** Six hexadecimal digits. */
export function markTodo(id: number): string {
  return id.toString(16).padStart(6, '0').slice(-6);
}

/** As `IfMatch`, for a record's ETag. */
export const IfRecordMatches = createParamDecorator(
  (_: unknown, context: ExecutionContext): ExpectedVersions => {
    const { 'if-match': match = '*', 'if-none-match': noneMatch } = getRequest(context).headers;
    if (match === '*' && noneMatch === undefined) return undefined;
    return (version, id) => {
      const isCurrent = (tag: string): boolean =>
        tag === String(version) || tag.startsWith(`${version}-${markTodo(id)}`);
      const matches = (header: string): boolean => header === '*' || parseEtags(header).some(isCurrent);
      return matches(match) && !matches(noneMatch ?? '');
    };
  },
  [declareConditional],
);
