import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { CannotRun } from '../model/errors.ts';
import type { Git } from './git.ts';
import type { Folder, Revision, TreeEntry } from './revision.ts';
import { LINK_MODE, lazyFolder, UnreadableRevision } from './revision.ts';

/** The commit that `ref` names, for the project in the folder of `git` or at `prefix` from the repository's top. */
export function gitRevision(git: Git, ref: string, prefix?: string): Revision {
  const top = git.at(git.run('rev-parse', '--show-cdup').trimEnd());
  const commit = git.commitOf(ref);
  if (!commit)
    throw new CannotRun(`git has no commit named ${ref} here. Check the name; in a shallow clone, fetch it first.`);
  return {
    commit,
    top: treeOf(top, commit, ''),
    prefix: prefix ?? git.run('rev-parse', '--show-prefix').replace(/\/?\n$/, ''),
    deletedFiles: () =>
      top
        .try('diff', '--name-only', '-z', '--no-renames', '--no-ext-diff', '--diff-filter=D', commit, '--')
        ?.split('\0') ?? [],
  };
}

function treeOf(git: Git, tree: string, folder: string): Folder {
  return lazyFolder(async () => {
    const lines = git.run('ls-tree', '-z', '--full-tree', tree).matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)\0/g);
    return new Map(
      [...lines].map(([, mode = '', type = '', id = '', name = '']) => [
        name,
        entryAt(git, posix.join(folder, name), { mode, type, id }),
      ]),
    );
  });
}

function entryAt(git: Git, path: string, { mode, type, id }: Record<'mode' | 'type' | 'id', string>): TreeEntry {
  if (type === 'tree') return treeOf(git, id, path);
  if (type === 'commit') return submoduleAt(git, path, id);
  const kind = mode === LINK_MODE ? 'link' : 'file';
  return {
    kind,
    id,
    isCheckedOutAs: (diskPath, hasCarriageReturn) =>
      (hasCarriageReturn || mayBeFiltered(git, path)) &&
      git.try('hash-object', `--path=${path}`, '--', diskPath) === id,
    async download(destination) {
      // Through its filter if that works, so that a file in Git LFS arrives as its data and not as a pointer.
      const usesLfs = kind === 'file' && git.try('check-attr', 'filter', '--', path)?.endsWith(': lfs');
      if (usesLfs && (await git.tryInto(destination, 'cat-file', '--filters', `--path=${path}`, id))) return;
      if (await git.tryInto(destination, 'cat-file', 'blob', id)) return;
      throw new UnreadableRevision(`git cannot read ${path}. In a partial clone, it needs credentials to fetch it.`);
    },
  };
}

/** Whether git may store other bytes than the file has, line ends aside. Asking is quicker than letting git hash it. */
function mayBeFiltered(git: Git, path: string): boolean {
  const attributes = git.try('check-attr', 'filter', 'ident', 'working-tree-encoding', '--', path);
  return !attributes?.split('\n').every((line) => line.endsWith(': unspecified'));
}

/** Only ever read through the checkout's own copy of it, and fetched from that copy's own remote. */
function submoduleAt(git: Git, path: string, commit: string): Folder {
  return lazyFolder(async () => {
    const submodule = git.at(path);
    const isCheckedOut = existsSync(join(submodule.folder, '.git'));
    if (isCheckedOut && (submodule.commitOf(commit) ?? submodule.fetch(commit)))
      return treeOf(submodule, commit, '').list();
    // It has not changed, and is as empty as the checkout has it.
    if (!isCheckedOut && git.try('rev-parse', `HEAD:${path}`) === commit) return new Map();
    throw unreadableSubmodule(path, commit);
  });
}

export function unreadableSubmodule(path: string, commit: string): UnreadableRevision {
  return new UnreadableRevision(
    `${path} is a submodule whose commit ${commit.slice(0, 7)} is not at hand. Check it out, as with submodules: true for actions/checkout.`,
  );
}
