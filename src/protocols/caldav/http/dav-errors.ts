import { Problem } from '../../../common/http/problem.js';
import { href, tag } from '../xml/markup.js';
import { ALLOWED_METHODS } from './methods.js';

/** A refusal that names a precondition of the RFCs, such as `c:valid-calendar-data`. */
export class DavPreconditionError extends Problem {
  constructor(
    readonly condition: string,
    detail: string,
    status = 403,
    /** As XML. */
    readonly content = '',
  ) {
    super(status, condition.slice(2).replaceAll('-', '_'), detail);
  }
}

export function needPrivilegesError(privilege: string, path: string, detail: string): DavPreconditionError {
  const resource = tag('d:resource', href(path) + tag('d:privilege', tag(`d:${privilege}`)));
  return new DavPreconditionError('d:need-privileges', detail, 403, resource);
}

export function badRequestError(detail: string): Problem {
  return new Problem(400, 'bad_request', detail);
}

export function methodNotAllowedError(detail: string): Problem {
  return new Problem(405, 'method_not_allowed', detail, { headers: { allow: ALLOWED_METHODS.join(', ') } });
}

export function preconditionFailedError(detail: string): Problem {
  return new Problem(412, 'precondition_failed', detail);
}
