/** From Vite's own port, the API is on port 3000 of the same host, unless VITE_TICKBOX_URL says otherwise. */
export const baseUrl =
  (import.meta.env.VITE_TICKBOX_URL as string | undefined) ??
  (import.meta.env.DEV ? `http://${location.hostname}:3000` : new URL('.', location.href).href.slice(0, -1));
