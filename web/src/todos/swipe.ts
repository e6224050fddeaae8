import type { PointerEvent } from 'react';
import { preventFling } from './prevent-fling';

/** In pixels: when a touch becomes a swipe, and when letting go does something. */
const [START_PX, ACTION_PX] = [12, 88];

/** Lets a finger pull the row aside. Up and down are left to the browser, which cancels the pointer to scroll. */
export function trackSwipe(
  start: PointerEvent<HTMLElement>,
  actions: { right: () => void; left: () => void },
): void {
  if (start.pointerType !== 'touch') return;
  const row = start.currentTarget;
  const { dataset } = row.parentElement as HTMLElement;
  const gesture = new AbortController();
  let distance = 0;
  let isSideways = false;

  const pull = ({ clientX, clientY }: globalThis.PointerEvent): void => {
    distance = clientX - start.clientX;
    isSideways = Math.abs(distance) > Math.abs(clientY - start.clientY);
    if (!dataset.pulled && Math.abs(distance) < START_PX) return;
    dataset.pulled = distance > 0 ? 'right' : 'left';
    dataset.counts = String(Math.abs(distance) >= ACTION_PX);
    row.style.translate = `${distance}px`;
  };
  const end = ({ type }: Event): void => {
    gesture.abort();
    row.style.translate = '';
    delete dataset.pulled;
    if (type === 'pointerup' && Math.abs(distance) >= ACTION_PX) actions[distance > 0 ? 'right' : 'left']();
  };

  preventFling(row, gesture.signal, () => isSideways && dataset.pulled !== undefined);
  addEventListener('pointermove', pull, { signal: gesture.signal });
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, end, { signal: gesture.signal });
}
