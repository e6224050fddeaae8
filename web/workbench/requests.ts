import { call, type LoggedRequest } from './api';
import { create, find, showNewestFirst } from './dom';

const filter = find('filter') as HTMLInputElement;
const failedOnly = find('failed-only') as HTMLInputElement;
let requests: LoggedRequest[] = [];

export async function showRequests(): Promise<void> {
  requests = await call<LoggedRequest[]>('GET', 'requests');
  showMatching();
}

export function connectRequestFilters(): void {
  filter.oninput = showMatching;
  failedOnly.onchange = showMatching;
}

function showMatching(): void {
  const words = filter.value.toLowerCase().split(' ');
  const matching = requests.filter((request) => {
    const { method, url, status, problem } = request;
    const text = [method, url, status ?? 'dropped', problem?.code].join(' ').toLowerCase();
    return words.every((word) => text.includes(word)) && (hasFailed(request) || !failedOnly.checked);
  });
  showNewestFirst(find('requests'), matching, renderRequest);
}

function hasFailed({ status }: LoggedRequest): boolean {
  return status === null || status >= 400;
}

function renderRequest(request: LoggedRequest): Node[] {
  const { method, url, status, ms, problem } = request;
  const [path = ''] = url.split('?', 1);
  const query = url.slice(path.length);
  const summary = create(
    'summary',
    {},
    create('span', { className: `chip ${hasFailed(request) ? 'red' : 'green'}` }, `${status ?? 'Dropped'}`),
    create('b', {}, method),
    create('span', { className: 'address' }, path, create('span', { className: 'hint' }, query)),
    create('small', {}, `${ms.toLocaleString()} ms`),
  );
  if (problem) summary.append(create('span', { className: 'reason' }, problem.detail));
  return [create('details', {}, summary, create('dl', {}, ...renderDetails(request, query)))];
}

function renderDetails({ body, problem }: LoggedRequest, query: string): Node[] {
  const parameters = [...new URLSearchParams(query)].map(([name, value]) => `${name} = ${value}`);
  const details = {
    Code: problem?.code,
    Fields: problem?.errors?.map(({ field }) => field).join(', '),
    Query: parameters.join('\n'),
    Body: typeof body === 'string' || body === null ? (body ?? 'None') : JSON.stringify(body, null, 2),
  };
  return Object.entries(details).flatMap(([name, text]) =>
    text ? [create('dt', {}, name), create('dd', {}, text)] : [],
  );
}
