import { type SpawnOptions, type SpawnSyncReturns, spawn, spawnSync } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { resolve } from 'node:path';
import { UnreadableRevision } from './revision.ts';

const TIMEOUT_MS = 120_000;

/** The git repository around a folder. */
export class Git {
  /**
   * With `isNamed`, the folder is the top of a repository that the caller vouches for. Git then neither searches for
   * one nor asks who owns it, which in a container job is another user.
   */
  constructor(
    readonly folder: string,
    private readonly isNamed = false,
  ) {}

  /** The repository whose top is at `path` from here, such as a submodule. */
  at(path: string): Git {
    return new Git(resolve(this.folder, path), this.isNamed);
  }

  /** The command's output, or nothing if it fails. */
  try(...args: string[]): string | undefined {
    const { status, stdout } = this.spawn(args);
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

  /** The command's output. */
  run(...args: string[]): string {
    const { status, stdout, stderr, error } = this.spawn(args);
    if (status !== 0) throw new UnreadableRevision(`diff needs git, which says: ${error?.message ?? stderr.trim()}`);
    return stdout;
  }

  /** Writes the command's output to a file, and tells whether it has succeeded. It runs beside this process. */
  tryInto(file: string, ...args: string[]): Promise<boolean> {
    const output = openSync(file, 'w');
    const child = spawn('git', this.trusting(args), { ...this.options, stdio: ['ignore', output, 'ignore'] });
    closeSync(output);
    return new Promise((settle) => {
      child.on('error', () => settle(false)).on('close', (status) => settle(status === 0));
    });
  }

  private spawn(args: string[]): SpawnSyncReturns<string> {
    return spawnSync('git', this.trusting(args), {
      ...this.options,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe'],
      maxBuffer: Number.POSITIVE_INFINITY,
    });
  }

  private trusting(args: string[]): string[] {
    return this.isNamed ? ['--git-dir=.git', '--work-tree=.', '-c', 'safe.directory=*', ...args] : args;
  }

  private get options(): SpawnOptions {
    return { cwd: this.folder, env: { ...process.env, GIT_TERMINAL_PROMPT: '0' }, timeout: TIMEOUT_MS };
  }
}
