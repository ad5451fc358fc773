import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync, type Stats, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CannotRun, codeOf, Refusal } from '../model/errors.ts';
import { SITE_MARKER } from '../project/files.ts';

const DRAFT = '.schemagate-draft';

const MARKER_TEXT = 'Made by "schemagate site", which replaces its pages and folders here on each run.\n';

/** A site goes only into a new folder, an empty one, or one that holds an earlier site. */
export function requireOwnFolder(folder: string): void {
  const stats = statsOf(folder);
  if (!stats) return;
  const refuse = (what: string): Refusal =>
    new Refusal(`${folder} ${what}, and is left as it is. Give the site a new or empty folder.`);
  if (stats.isSymbolicLink()) throw refuse('is a symbolic link');
  if (!stats.isDirectory()) throw refuse('is a file');
  const names = readdirSync(folder);
  if (names.length > 0 && !names.includes(SITE_MARKER)) throw refuse('holds files that "site" did not write');
}

function statsOf(folder: string): Stats | undefined {
  try {
    // Resolved, because a slash at the end would make lstat follow a link.
    return lstatSync(resolve(folder));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    if (codeOf(error) !== 'ENOTDIR') throw error;
    throw new CannotRun(`${folder} cannot be made, since a part of its path is a file. Give the site another folder.`);
  }
}

/**
 * The old site stays until the new one is whole. Then each of its files and folders is replaced as one, which leaves
 * no stale page, follows no link, and keeps what the user has put beside them, such as CNAME or .git.
 */
export function replaceSite(folder: string, write: (draft: string) => void): void {
  requireOwnFolder(folder);
  mkdirSync(folder, { recursive: true });
  // First of all, so that a run that is cut short leaves a folder that the next one accepts.
  if (!readdirSync(folder).includes(SITE_MARKER)) writeFileSync(join(folder, SITE_MARKER), MARKER_TEXT, { flag: 'wx' });
  const draft = join(folder, DRAFT);
  remove(draft);
  try {
    write(draft);
    for (const name of readdirSync(draft)) {
      remove(join(folder, name));
      renameSync(join(draft, name), join(folder, name));
    }
  } finally {
    remove(draft);
  }
}

function remove(path: string): void {
  rmSync(path, { recursive: true, force: true });
}
