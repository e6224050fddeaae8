/** Where a second click would undo the first, or hit a control that has slid under the pointer. */
const SHIFTING_AREAS = '.tick, .rows, .notices, .items, .chip, .comment, .invitation, .selection';
const [WITHIN_MS, WITHIN_PX] = [350, 8];

/** Makes a double click count once. Clicks from the keyboard, whose `detail` is 0, always count. */
export function ignoreDoubleClicks(): void {
  let last: MouseEvent | undefined;
  const check = (click: MouseEvent): void => {
    if (click.detail === 0) return;
    const near = last && Math.hypot(click.clientX - last.clientX, click.clientY - last.clientY) < WITHIN_PX;
    const soon = last && click.timeStamp - last.timeStamp < WITHIN_MS;
    const target = click.target as Element;
    last = click;
    if (
      (click.detail === 1 && !(near && soon)) ||
      !target.closest(SHIFTING_AREAS) ||
      !target.closest('button')
    )
      return;
    click.preventDefault();
    click.stopPropagation();
  };
  addEventListener('click', check, { capture: true });
  addEventListener('keydown', () => (last = undefined), { capture: true });
}
