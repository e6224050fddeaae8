export const THEMES = ['System', 'Light', 'Dark'];

export function currentTheme(): string {
  return localStorage.getItem('theme') ?? 'System';
}

export function applyTheme(theme = currentTheme()): void {
  localStorage.setItem('theme', theme);
  document.documentElement.dataset.theme = theme;
}
