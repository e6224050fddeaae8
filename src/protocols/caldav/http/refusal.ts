import { Problem } from '../../../common/http/problem.js';
import { href, tag } from '../xml/markup.js';
import { SERVED } from './methods.js';

/** A refusal that names a precondition of the RFCs, such as `c:valid-calendar-data`. */
export class Unmet extends Problem {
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

export function lacking(privilege: string, path: string, detail: string): Unmet {
  const resource = tag('d:resource', href(path) + tag('d:privilege', tag(`d:${privilege}`)));
  return new Unmet('d:need-privileges', detail, 403, resource);
}

export function badRequest(detail: string): Problem {
  return new Problem(400, 'bad_request', detail);
}

export function notAllowed(detail: string): Problem {
  return new Problem(405, 'method_not_allowed', detail, { headers: { allow: SERVED.join(', ') } });
}

export function preconditionFailed(detail: string): Problem {
  return new Problem(412, 'precondition_failed', detail);
}
