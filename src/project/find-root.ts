import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ASSETSAPI_FILES, discover, LEAF_FOLDER } from './discover.ts';
import { SETTINGS_FILES } from './settings.ts';
import { WorkTree } from './work-tree.ts';

/** `leaf` is the script of an app that may have no schema file yet. */
const MARKS = [...SETTINGS_FILES, ...ASSETSAPI_FILES, LEAF_FOLDER, 'leaf'];

/** The nearest project at or above a folder. As with git, the search ends at the top of the repository. */
export async function findRoot(start: string): Promise<string | undefined> {
  const marked = foldersUpFrom(start).filter((folder) => basename(folder) !== '.assetsapi' && hasAny(folder, MARKS));
  if (marked.length === 1 && marked[0] === start) return start;
  // A schema.yml or a `leaf` may be something else.
  for (const folder of marked) if (await isProject(folder)) return folder;
  return undefined;
}

function foldersUpFrom(folder: string): string[] {
  const isLast = dirname(folder) === folder || hasAny(folder, ['.git']);
  return isLast ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

function hasAny(folder: string, names: string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

async function isProject(folder: string): Promise<boolean> {
  if (hasAny(folder, [...SETTINGS_FILES, LEAF_FOLDER])) return true;
  const isLeafApp = hasAny(folder, ['leaf']) && hasAny(folder, ['composer.json']);
  return isLeafApp || (await discover(new WorkTree(folder), {})).assetsapi.length > 0;
}
