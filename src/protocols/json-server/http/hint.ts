import type { Hint } from '../../../common/http/problem.filter.js';
import type { FieldError } from '../../../common/http/problem.js';
import { COMPLETED_NAMES, TITLE_NAMES } from '../todos/record-layout.js';
import { MOUNT } from './record-path.js';

const PARAMETER =
  /^_(limit|page|per_page|sort|order|start|end|embed|expand)$|_(ne|like|gte?|lte?)$|^(id|userId)$/;
const OTHER_FIELDS = ['userId', 'reminder', 'day', 'date', ...TITLE_NAMES, ...COMPLETED_NAMES];
const OTHER_PATHS = /^\/(api\/|(tasks?|todo|items)\b)/i;

/** Adds a pointer to /compat to an error, when the request looks as if it was written for json-server. */
export const pointToDialect: Hint = ({ status, errors = [] }, { url, routeOptions }) => {
  const looksLikeJsonServer = url.startsWith('/todos')
    ? status === 400 && errors.some(isJsonServerUsage)
    : status === 404 && routeOptions.url === undefined && OTHER_PATHS.test(url);
  if (!looksLikeJsonServer) return undefined;
  return `An app written for json-server or JSONPlaceholder works with ${MOUNT} as its base URL, or with \`tickbox json-server\`.`;
};

function isJsonServerUsage({ field, message }: FieldError): boolean {
  if (message.endsWith('known query parameter')) return PARAMETER.test(field) || OTHER_FIELDS.includes(field);
  if (message.endsWith('known field')) return OTHER_FIELDS.includes(field);
  // An id that the client made up.
  return field === 'id';
}
