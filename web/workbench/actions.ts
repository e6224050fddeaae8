import { find } from './dom';

const TOAST_MS = 5000;

let toastTimer: number | undefined;
let afterAction: (() => Promise<void>) | undefined;

export function onEachAction(listener: () => Promise<void>): void {
  afterAction = listener;
}

/** Does what a control asks for. A toast shows the sentence that `action` returns, or why it failed. */
export function act(action: () => Promise<string | undefined>): void {
  void action()
    .then(showToast, (error: unknown) => showToast((error as Error).message))
    .then(afterAction);
}

export function onSubmit(id: string, action: (fields: Record<string, string>) => Promise<undefined>): void {
  const form = find(id) as HTMLFormElement;
  form.onsubmit = (event) => {
    event.preventDefault();
    act(() => action(Object.fromEntries(new FormData(form)) as Record<string, string>));
  };
}

function showToast(text = ''): void {
  find('toast').textContent = text;
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (find('toast').textContent = ''), TOAST_MS);
}
