import { act, onSubmit } from './actions';
import { call, type Fault } from './api';
import { create, find, showNewestFirst } from './dom';

export async function showFaults(): Promise<void> {
  // In the order in which they apply.
  showNewestFirst(find('faults'), (await call<Fault[]>('GET', 'faults')).reverse(), renderFault);
}

export function connectFaultForm(): void {
  onSubmit('fault-form', async ({ method, path, effect = '', delay, times, rate }) => {
    const isStatus = /^\d/.test(effect);
    if (!effect && !delay) throw new Error('Say how long the delay is.');
    const fault: Fault = {
      ...(method && { method }),
      ...(path && { path }),
      ...(effect && (isStatus ? { status: Number(effect) } : { drop: effect })),
      ...(delay && { delay: Number(delay) }),
      ...(times && { times: Number(times) }),
      ...(rate && { rate: Number(rate) / 100 }),
    };
    return changeFaults((faults) => [...faults, fault]);
  });
}

/** Reads them again first, because requests use them up and a test may have set others. */
async function changeFaults(change: (faults: Fault[]) => Fault[]): Promise<undefined> {
  return call('PUT', 'faults', change(await call<Fault[]>('GET', 'faults')));
}

function renderFault(fault: Fault): Node[] {
  const route = `${fault.method ?? 'Any'} ${fault.path ?? '*'}`;
  const identify = (each: Fault): string => JSON.stringify({ ...each, times: undefined });
  const remove = (): Promise<undefined> =>
    changeFaults((faults) => faults.filter((other) => identify(other) !== identify(fault)));
  return [
    create('div', { className: 'grow' }, create('b', {}, route), create('small', {}, describeEffect(fault))),
    create(
      'button',
      { className: 'link', ariaLabel: `Remove ${route}`, onclick: () => act(remove) },
      'Remove',
    ),
  ];
}

function describeEffect({ status, drop, delay, times, rate }: Fault): string {
  const parts = [
    delay && `Waits ${delay} ms`,
    status && `Answers ${status}`,
    drop && `Drops the ${drop}`,
    rate !== undefined && `${Math.round(rate * 100)}% of requests`,
    times && `${times} left`,
  ];
  return parts.filter(Boolean).join(' · ');
}
