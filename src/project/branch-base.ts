import { CannotRun } from '../model/errors.ts';
import { count } from '../text/words.ts';
import type { Git } from './git.ts';

/** The revision that a `--base`, or the lack of one, stands for. */
export interface ChosenBase {
  ref: string;
  /** Which one we have taken, if the user named none. */
  description?: string;
  /** Why the comparison may mislead. */
  note?: string;
}

/** `main...` or `main...HEAD`, as git writes a merge base. Gives the branch. */
export function mergeBaseTarget(base: string): string | undefined {
  return /^(.+?)\.\.\.(HEAD)?$/.exec(base)?.[1];
}

export function chooseBase(git: Git, base: string | undefined): ChosenBase {
  // Fails with git's own words where there is no repository.
  git.run('rev-parse', '--git-dir');
  if (base === undefined) return startOfBranch(git);
  const target = mergeBaseTarget(base);
  if (target === undefined && /\w\.\.(\w|$)/.test(base) && !git.commitOf(base))
    throw new CannotRun(
      `diff compares one revision with the work tree. For a merge base, write --base ${base.split('..')[0]}...`,
    );
  if (target === undefined) return { ref: base, note: noteIfAhead(git, base) };
  return { ref: git.commitOf(target) ? mergeBaseWith(git, [target]) : target };
}

function startOfBranch(git: Git): ChosenBase {
  if (!git.commitOf('HEAD')) throw new CannotRun('This repository has no commit to compare with yet. Make one first.');
  const current = git.try('symbolic-ref', '--quiet', '--short', 'HEAD');
  const main = defaultBranch(git, current);
  if (main === undefined)
    throw new CannotRun('diff cannot tell which branch is the default one. Name it, as in --base main...');
  if (main === current) return { ref: 'HEAD', description: `Comparing with HEAD, the last commit of ${main}.` };
  const ref = mergeBaseWith(git, refsOf(git, main));
  return { ref, description: `Comparing with ${ref.slice(0, 7)}, where this branch left ${main}.` };
}

/** The local branch and its copies from remotes, any of which may be behind the others. */
function refsOf(git: Git, branch: string): string[] {
  return listRefs(git, `refs/heads/${branch}`, `refs/remotes/*/${branch}`);
}

function listRefs(git: Git, ...patterns: string[]): string[] {
  return git
    .run('for-each-ref', '--format=%(refname)', ...patterns)
    .split('\n')
    .filter(Boolean);
}

function defaultBranch(git: Git, current: string | undefined): string | undefined {
  const remotes = git.try('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD')?.replace('refs/remotes/origin/', '');
  const usual = [remotes, 'main', 'master', 'trunk', git.try('config', 'init.defaultBranch')];
  const named = usual.find((name) => name && refsOf(git, name).length > 0);
  // A clone of one branch must not pass as unchanged, so a lone branch counts only if it is no clone.
  return (
    named ?? (listRefs(git, 'refs/heads', 'refs/remotes').length === 1 && !git.try('remote') ? current : undefined)
  );
}

/** The newest commit that HEAD shares with any of them. */
function mergeBaseWith(git: Git, refs: string[]): string {
  const sharedWith = (head: string): string | undefined => git.try('merge-base', '--end-of-options', head, ...refs);
  // A merge that is under way has brought its files into the work tree already.
  const [own, merged] = [sharedWith('HEAD'), git.commitOf('MERGE_HEAD') && sharedWith('MERGE_HEAD')];
  if (own) return merged && git.try('merge-base', own, merged) === own ? merged : own;
  const remedy = git.isShallow ? 'Run "git fetch --unshallow" first.' : 'Name a commit with --base.';
  throw new CannotRun(`This branch shares no commit with ${refs[0]?.replace(/^refs\/\w+\//, '')} here. ${remedy}`);
}

function noteIfAhead(git: Git, base: string): string | undefined {
  const commit = git.commitOf(base);
  const shared = commit && git.try('merge-base', 'HEAD', commit);
  if (!shared || shared === commit) return undefined;
  const commits = count(Number(git.run('rev-list', '--count', `HEAD..${commit}`)), 'commit');
  return `${base} has moved on by ${commits}, and what it has gained shows here as if this branch removed it. For this branch's own changes, use --base ${base}...`;
}
