/** Without case and accents, for matching. */
export function folded(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower;
}

export function wordsOf(text: string): string[] {
  return folded(text).split(/\s+/).filter(Boolean);
}
