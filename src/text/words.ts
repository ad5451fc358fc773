/** 1234567 as `1,234,567`. Intl would do it too, but costs a small run a fifth of its time to load. */
export function grouped(number: number | bigint): string {
  if (number < 1000 && number > -1000) return String(number);
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(number)} ${number === 1 ? noun : plural}`;
}

/** `a, b and c`. A long list is cut, and says how many it leaves out. */
export function list(items: readonly string[], conjunction: 'and' | 'or' = 'and', most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}` : (shown[0] ?? '');
}

export function shorten(text: string, most = 60): string {
  return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** A user's value inside a message: short, quoted, and with line breaks spelt out. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

/** `BlogCategory` as `blog_category`, the way Laravel does it: every capital starts a word. */
export function snakeCase(name: string): string {
  return name.replace(/(?<=.)\p{Lu}/gu, '_$&').toLowerCase();
}

/** Cuts a name to `bytes` of UTF-8 without splitting a character. */
export function truncated(name: string, bytes: number): string {
  return name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(bytes)).read);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
