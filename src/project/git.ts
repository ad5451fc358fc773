import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { CannotRun } from '../model/errors.ts';
import type { Blob, Revision } from './revision.ts';

const TIMEOUT_MS = 120_000;
export const LINK_MODE = '120000';

/** The git repository around a folder. */
export class Git {
  constructor(private readonly folder: string) {}

  /** The command's output, or nothing if it fails. */
  try(...args: string[]): string | undefined {
    const { status, stdout } = this.spawn(args, 'pipe');
    return status === 0 ? stdout.trimEnd() : undefined;
  }

  commitOf(ref: string): string | undefined {
    return this.try('rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`);
  }

  /** Read from the commit itself, because in a shallow clone `HEAD^` does not resolve. */
  parentsOf(commit: string): string[] {
    const headers = this.try('cat-file', 'commit', commit)?.split('\n\n')[0] ?? '';
    return [...headers.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent as string);
  }

  get isShallow(): boolean {
    return this.try('rev-parse', '--is-shallow-repository') === 'true';
  }

  /** Fetches a commit or branch from `origin`. A full clone is never made shallow by it. */
  fetch(ref: string, depth = 1): string | undefined {
    const limit = this.isShallow ? [`--depth=${depth}`] : [];
    const output = this.try(
      'fetch',
      '--quiet',
      '--no-tags',
      '--no-recurse-submodules',
      ...limit,
      '--end-of-options',
      'origin',
      ref,
    );
    return output === undefined ? undefined : this.commitOf('FETCH_HEAD');
  }

  revision(ref: string): Revision {
    const commit = this.commitOf(ref);
    if (!commit) {
      this.run('rev-parse', '--git-dir');
      throw new CannotRun(`git has no commit named ${ref} here. Check the name; in a shallow clone, fetch it first.`);
    }
    const blobs = new Map<string, Blob>();
    for (const entry of this.run('ls-tree', '-r', '-z', commit).split('\0')) {
      const [, mode, id, path] = /^(\d+) blob (\w+)\t(.*)$/s.exec(entry) ?? [];
      if (id && path) blobs.set(path, { id, isLink: mode === LINK_MODE });
    }
    // git answers this from its index, without reading the files.
    const changed = new Set(
      this.run('diff', '--name-only', '--relative', '--no-renames', '--no-ext-diff', '-z', commit, '--').split('\0'),
    );
    return {
      commit,
      blobs,
      isUnchanged: (path) => !changed.has(path),
      download: async (path, destination) => this.download(path, blobs.get(path) as Blob, destination),
    };
  }

  /** Through git's filters if they work, so that a file in Git LFS arrives as its data and not as a pointer. */
  private download(path: string, { id, isLink }: Blob, destination: string): void {
    const filtered = ['cat-file', '--filters', `--path=${this.try('rev-parse', '--show-prefix') ?? ''}${path}`, id];
    const usesLfs = !isLink && this.try('check-attr', 'filter', '--', path)?.endsWith(': lfs');
    for (const args of [...(usesLfs ? [filtered] : []), ['cat-file', 'blob', id]]) {
      const output = openSync(destination, 'w');
      const { status } = this.spawn(args, output);
      closeSync(output);
      if (status === 0) return;
    }
    throw new CannotRun(`git cannot read ${path} in the base. In a partial clone, it needs credentials to fetch it.`);
  }

  private run(...args: string[]): string {
    const { status, stdout, stderr, error } = this.spawn(args, 'pipe');
    if (status !== 0) throw new CannotRun(`diff needs git, which says: ${error?.message ?? stderr.trim()}`);
    return stdout;
  }

  private spawn(args: string[], output: 'pipe' | number): SpawnSyncReturns<string> {
    return spawnSync('git', args, {
      cwd: this.folder,
      encoding: 'utf8',
      env: { ...process.env, GIT_TERMINAL_PROMPT: '0' },
      stdio: ['ignore', output, 'pipe'],
      maxBuffer: Number.POSITIVE_INFINITY,
      timeout: TIMEOUT_MS,
    });
  }
}
