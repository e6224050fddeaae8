/**
 * Call it for a touch that the app follows itself. A finger that lifts while moving makes Chromium start a
 * fling, even where `touch-action` lets nothing scroll, and the next tap then only stops that fling.
 * Cancelling the moves prevents it.
 */
export function preventFling(
  element: HTMLElement,
  signal: AbortSignal,
  isFollowed: () => boolean = () => true,
): void {
  const cancel = (move: TouchEvent): void => {
    if (move.cancelable && isFollowed()) move.preventDefault();
  };
  element.addEventListener('touchmove', cancel, { passive: false, signal });
}
