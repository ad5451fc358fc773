import { posix } from 'node:path';
import { LIMITS } from '../model/limits.ts';
import type { Position } from '../model/position.ts';
import { grouped } from '../text/words.ts';
import { compilePattern, literalPattern } from '../values/pattern.ts';
import { SITE_MARKER } from './files.ts';

/** `**` does not look into these. */
const SKIPPED_FOLDERS = /^(\.|node_modules$)/;

const MOST_ALTERNATIVES = 500;

/** A pattern that cannot be used. The message says why. */
export class GlobError extends Error {}

/** Matches one name. It goes through the engine for patterns, because a glob can be made to backtrack too. */
function matcherFor(segment: string, at: Position): (name: string) => boolean {
  const source = segment.replace(/\*+|\?|\[!?[^\]]+\]|./gsu, (part) => {
    if (part.startsWith('*')) return '.*';
    if (part === '?') return '.';
    return /^\[.+\]$/s.test(part) ? part.replace(/^\[!/, '[^') : literalPattern(part);
  });
  const pattern = compilePattern(source, at);
  if ('problem' in pattern) throw new GlobError(pattern.problem);
  // As in a shell, a wildcard does not match a hidden name.
  return (name) => (segment.startsWith('.') || !name.startsWith('.')) && pattern.matches(name);
}

/** `{a,b}.csv` as `a.csv` and `b.csv`. */
function withoutBraces(glob: string): string[] {
  const globs = [glob];
  const plain: string[] = [];
  for (const each of globs) {
    const [, start = '', choices, end = ''] = /^(.*?)\{([^{}]*)\}(.*)$/s.exec(each) ?? [];
    if (choices === undefined) plain.push(each);
    else globs.push(...choices.split(',').map((choice) => start + choice + end));
    if (globs.length > MOST_ALTERNATIVES) throw new GlobError('its braces give too many alternatives');
  }
  return plain;
}

/** The paths that match, in order. `namesIn` lists a folder, and gives none for a file. */
export async function expandGlob(
  glob: string,
  at: Position,
  namesIn: (folder: string) => Promise<Iterable<string>>,
): Promise<string[]> {
  if (glob.length > LIMITS.ruleCharacters)
    throw new GlobError(`it is longer than ${grouped(LIMITS.ruleCharacters)} characters`);
  let looks = 0;
  const childrenOf = async (folder: string, accepts: (name: string) => boolean): Promise<string[]> => {
    if (++looks > LIMITS.globFolders)
      throw new GlobError(`it looks into more than ${grouped(LIMITS.globFolders)} paths`);
    const names = [...(await namesIn(folder))];
    if (names.includes(SITE_MARKER)) return [];
    return names.filter(accepts).map((name) => posix.join(folder, name));
  };

  const step = async (paths: Set<string>, segment: string): Promise<Set<string>> => {
    const accepts = segment === '**' ? (name: string): boolean => !SKIPPED_FOLDERS.test(name) : matcherFor(segment, at);
    // A set visits what is added to it meanwhile, which takes `**` all the way down.
    const next = segment === '**' ? paths : new Set<string>();
    for (const path of paths) for (const child of await childrenOf(path, accepts)) next.add(child);
    return next;
  };

  const matches = new Set<string>();
  for (const alternative of withoutBraces(glob)) {
    let paths = new Set(['.']);
    for (const segment of alternative.split('/')) paths = await step(paths, segment);
    for (const path of paths) matches.add(path);
  }
  return [...matches].sort();
}
