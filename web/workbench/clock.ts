import { act, onSubmit } from './actions';
import { call, type Clock } from './api';
import { find } from './dom';

const HOUR_MS = 3_600_000;
const FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'long' });

export async function showClock(): Promise<void> {
  const { now, stopped } = await call<Clock>('GET', 'clock');
  find('clock-now').textContent = FORMAT.format(new Date(now));
  find('clock-state').textContent = stopped ? 'Stopped' : 'Running';
  find('clock-state').classList.toggle('amber', stopped);
  find('clock-toggle').textContent = stopped ? 'Run' : 'Stop';
  find('clock-toggle').onclick = () => act(() => (stopped ? call('DELETE', 'clock') : moveClock(0)));
}

export function connectClockControls(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-hours]'))
    button.onclick = () => act(() => moveClock(Number(button.dataset.hours)));
  onSubmit('clock-form', ({ now = '' }) => call('PUT', 'clock', { now: new Date(now) }));
}

async function moveClock(hours: number): Promise<undefined> {
  const { now } = await call<Clock>('GET', 'clock');
  return call('PUT', 'clock', { now: new Date(Date.parse(now) + hours * HOUR_MS) });
}
