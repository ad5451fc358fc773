import { CannotRun } from '../model/errors.ts';

/** A commit's files, from git or from GitHub's API. What cannot be read throws, and never passes for absent. */
export interface Revision {
  commit: string;
  top: Folder;
  /** From the top of the repository to the project's root. */
  prefix: string;
  /** The same through the symbolic links that the user has named, which may lead elsewhere in this commit. */
  linkedPrefix?: string;
  /** Its files that the work tree lacks, from the top of the repository. */
  deletedFiles?(): string[];
}

export type TreeEntry = Folder | TreeFile;

/** A submodule is a folder too. */
export interface Folder {
  kind: 'folder';
  list(): Promise<Map<string, TreeEntry>>;
}

export interface TreeFile {
  kind: 'file' | 'link';
  id: string;
  download(destination: string): Promise<void>;
  /** Whether a file with other bytes is this blob all the same, once line ends and filters are undone. */
  isCheckedOutAs?(diskPath: string, hasCarriageReturn: boolean): boolean;
}

/** Git or the API has failed. That says nothing about what the commit holds. */
export class UnreadableRevision extends CannotRun {}

export const LINK_MODE = '120000';

/** A folder that is listed once, when it is first looked into. */
export function lazyFolder(list: Folder['list']): Folder {
  let entries: ReturnType<Folder['list']> | undefined;
  return { kind: 'folder', list: () => (entries ??= list()) };
}

/** The base of a project that had no commit yet. */
export const NO_REVISION: Revision = { commit: '', prefix: '', top: lazyFolder(async () => new Map()) };
