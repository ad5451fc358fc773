import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { type Files, leavesRoot, OutsideRoot } from './files.ts';
import type { WorkTree } from './work-tree.ts';

export interface Blob {
  id: string;
  isLink: boolean;
}

/** The project's root in one commit, from git or from GitHub's API. */
export interface Revision {
  commit: string;
  /** Every file under the root, by its path from there. */
  blobs: Map<string, Blob>;
  /** Whether the work tree's file, which is at `diskPath`, has this very content. */
  isUnchanged(path: string, diskPath: string): boolean;
  download(path: string, destination: string): Promise<void>;
}

/** The base of a project that had no commit yet. */
export const NO_REVISION: Revision = {
  commit: '',
  blobs: new Map(),
  isUnchanged: () => false,
  download: async () => {},
};

const MOST_LINKS = 16;

/** A revision's files. An unchanged file is located in the work tree; any other is fetched once, on demand. */
export class RevisionFiles implements Files {
  private readonly folders = new Map<string, Set<string>>();
  private readonly downloads = new Map<string, string>();
  private scratch?: string;

  constructor(
    private readonly revision: Revision,
    private readonly workTree: WorkTree,
  ) {
    for (const path of revision.blobs.keys()) {
      for (let child = path; child !== '.'; child = posix.dirname(child)) {
        const siblings = this.folders.get(posix.dirname(child));
        this.folders.set(posix.dirname(child), (siblings ?? new Set<string>()).add(posix.basename(child)));
        if (siblings) break;
      }
    }
  }

  async list(folder: string): Promise<string[] | undefined> {
    const names = this.folders.get(await this.resolve(folder));
    return names && [...names].sort();
  }

  async isFile(file: string): Promise<boolean> {
    return this.revision.blobs.get(await this.resolve(file))?.isLink === false;
  }

  async locate(file: string): Promise<string | undefined> {
    if (!(await this.isFile(file))) return undefined;
    const path = await this.resolve(file);
    const current = await this.workTree.locate(path).catch(() => undefined);
    return current && this.revision.isUnchanged(path, current) ? current : this.fetch(path);
  }

  close(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  private async fetch(path: string): Promise<string> {
    const known = this.downloads.get(path);
    if (known) return known;
    this.scratch ??= mkdtempSync(join(tmpdir(), 'schemagate-'));
    const destination = join(this.scratch, String(this.downloads.size));
    await this.revision.download(path, destination);
    this.downloads.set(path, destination);
    return destination;
  }

  /** Follows the commit's symbolic links within the commit. */
  private async resolve(path: string, linksLeft = MOST_LINKS): Promise<string> {
    if (leavesRoot(path)) throw new OutsideRoot(`${path} is outside the project`);
    const segments = posix.normalize(path).split('/').filter(Boolean);
    for (let length = 1; length <= segments.length && linksLeft > 0; length++) {
      const prefix = segments.slice(0, length).join('/');
      if (!this.revision.blobs.get(prefix)?.isLink) continue;
      const target = readFileSync(await this.fetch(prefix), 'utf8');
      const from = posix.isAbsolute(target) ? '/' : posix.dirname(prefix);
      return this.resolve(posix.join(from, target, ...segments.slice(length)), linksLeft - 1);
    }
    return segments.join('/');
  }
}
