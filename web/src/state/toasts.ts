import { create } from 'zustand';

interface Toast {
  message: string;
  isError?: boolean;
  undo?: () => void;
}

export const useToast = create<{ current?: Toast }>(() => ({}));

const undoable: (() => void)[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  if (options.undo && undoable.push(options.undo) > 50) undoable.shift();
  useToast.setState({ current: { message, ...options } });
  clearTimeout(timer);
  timer = setTimeout(dismiss, options.isError ? 15_000 : 8000);
}

export function dismiss(): void {
  useToast.setState({ current: undefined });
}

export function undoLast(): void {
  dismiss();
  undoable.pop()?.();
}
