import { distance } from 'fastest-levenshtein';
import { list } from './words.ts';

function lettersOf(word: string): string {
  return word.toLowerCase().replace(/[\s_-]/g, '');
}

function isTransposition(a: string, b: string): boolean {
  return a.length === b.length && distance(a, b) === 2 && [...a].sort().join() === [...b].sort().join();
}

/** The choice that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(word: string, choices: Iterable<string>): string | undefined {
  const letters = lettersOf(word);
  let best: string | undefined;
  let fewestEdits = Math.min(3, Math.floor(letters.length / 3)) + 1;
  for (const choice of choices) {
    const other = lettersOf(choice);
    if (Math.abs(other.length - letters.length) >= fewestEdits) continue;
    const edits = isTransposition(letters, other) ? 1 : distance(letters, other);
    if (edits < fewestEdits) [best, fewestEdits] = [choice, edits];
  }
  return best;
}

/** Help for an unknown word: its nearest valid spelling, or else the valid choices. */
export function suggest(word: string, choices: readonly string[], otherwise?: string): string {
  const near = nearest(word, choices);
  if (near !== undefined) return `Did you mean ${near}?`;
  return otherwise ?? (choices.length > 0 ? `Use ${list(choices, 'or', 20)}.` : 'Remove it.');
}
