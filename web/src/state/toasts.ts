import { create } from 'zustand';

export interface ToastAction {
  label: string;
  run: () => void;
}

interface Toast {
  message: string;
  isError?: boolean;
  /** It tells of the last action, which can be undone. */
  undoable?: boolean;
  action?: ToastAction;
}

export const useToast = create<{ current?: Toast }>(() => ({}));

let timer: ReturnType<typeof setTimeout> | undefined;

export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  useToast.setState({ current: { message, ...options } });
  clearTimeout(timer);
  timer = setTimeout(dismissToast, options.isError || options.action ? 15_000 : 8000);
}

export function dismissToast(): void {
  useToast.setState({ current: undefined });
}

export function runToastAction(): void {
  const action = useToast.getState().current?.action;
  if (!action) return;
  dismissToast();
  action.run();
}
