import { create } from 'zustand';

export interface Offer {
  label: string;
  run: () => void;
}

interface Toast {
  message: string;
  isError?: boolean;
  /** It tells of the last action, which can be undone. */
  undoable?: boolean;
  offer?: Offer;
}

export const useToast = create<{ current?: Toast }>(() => ({}));

let timer: ReturnType<typeof setTimeout> | undefined;

export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  useToast.setState({ current: { message, ...options } });
  clearTimeout(timer);
  timer = setTimeout(dismiss, options.isError || options.offer ? 15_000 : 8000);
}

export function dismiss(): void {
  useToast.setState({ current: undefined });
}

export function takeOffer(): void {
  const offer = useToast.getState().current?.offer;
  if (!offer) return;
  dismiss();
  offer.run();
}
