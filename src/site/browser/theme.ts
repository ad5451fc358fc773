const KEY = 'schemagate-theme';

// A browser may refuse storage. The choice then lasts for one page.

export function restoreTheme(): void {
  try {
    document.documentElement.style.colorScheme = localStorage.getItem(KEY) ?? '';
  } catch {}
}

/** A switch back to the system's theme follows the system again. */
export function switchTheme(): void {
  const { style } = document.documentElement;
  const [system, other] = matchMedia('(prefers-color-scheme: dark)').matches ? ['dark', 'light'] : ['light', 'dark'];
  style.colorScheme = (style.colorScheme || system) === system ? other : '';
  try {
    localStorage.setItem(KEY, style.colorScheme);
  } catch {}
}
