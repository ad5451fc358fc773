import { nameProblem } from '../rules/names.ts';
import { truncated } from '../text/words.ts';

/** Hands out names that every database takes, no two of them alike, and as close to the wanted ones as can be. */
export class Namer {
  private readonly taken: Set<string>;

  constructor(reserved: string[] = []) {
    this.taken = new Set(reserved);
  }

  name(wanted: string, fallback: string): string {
    const tidy =
      wanted
        .replace(/[\p{Cc}\s\u{10000}-\u{10ffff}]+/gu, ' ')
        .trim()
        .replace(/^(?=_schemagate|sqlite_)/i, 'data_') || fallback;
    for (let attempt = 1; ; attempt++) {
      const suffix = attempt > 1 ? `_${attempt}` : '';
      const name = truncated(tidy, 63 - suffix.length).trimEnd() + suffix;
      // MySQL takes neither case nor accents for a difference between names.
      const folded = name
        .toLowerCase()
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '');
      if (this.taken.has(folded) || nameProblem(name, true)) continue;
      this.taken.add(folded);
      return name;
    }
  }
}
