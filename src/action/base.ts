import { CannotRun } from '../model/errors.ts';
import { mergeBaseTarget } from '../project/branch-base.ts';
import type { Git } from '../project/git.ts';
import type { PullRequest, WorkflowEvent } from './event.ts';
import type { GitHub } from './github.ts';
import { findMergeBase } from './merge-base.ts';

/** What a run's changes are measured from. It is `empty` when no commit came before. */
export type Base = { kind: 'ref'; ref: string } | { kind: 'empty' } | { kind: 'unknown'; reason: string };

const NO_BASE: Base = { kind: 'unknown', reason: 'the event names no base.' };

export class BaseFinder {
  private readonly head: string | undefined;
  /** The commit whose files are checked, even where there is no repository. */
  private readonly checkout: string;

  constructor(
    private readonly event: WorkflowEvent,
    private readonly git: Git,
    private readonly github: GitHub | undefined,
  ) {
    this.head = git.commitOf('HEAD');
    this.checkout = this.head ?? event.sha;
  }

  /** The base that the input names, for the checkout or for this commit. */
  async named(base: string, commit?: string): Promise<Base> {
    const target = mergeBaseTarget(base);
    return target === undefined ? { kind: 'ref', ref: base } : this.ofBranchFrom(target, commit);
  }

  /** Gives nothing for an event that brings no changes, such as a schedule. */
  async find(): Promise<Base | undefined> {
    const { name, payload } = this.event;
    if (payload.pull_request) return this.ofPullRequest(payload.pull_request);
    if (payload.merge_group?.base_sha) return { kind: 'ref', ref: payload.merge_group.base_sha };
    if (name === 'merge_group' || name.startsWith('pull_request')) return NO_BASE;
    if (name !== 'push') return undefined;
    if (!payload.before) return NO_BASE;
    return /^0+$/.test(payload.before) ? this.ofNewBranch() : { kind: 'ref', ref: payload.before };
  }

  /** `pull_request_target` checks out the target branch by default. A report on that would pass any pull request. */
  get lacksPullRequest(): boolean {
    const { name, payload } = this.event;
    if (name !== 'pull_request_target') return false;
    const tip = payload.pull_request?.head?.sha;
    return !(this.head && tip && (this.head === tip || this.git.parentsOf(this.head)[1] === tip));
  }

  /**
   * The commit that stands for a pull request which is not checked out, and its base. That is GitHub's merge commit
   * if it is up to date, since a fault may lie only in what both sides make together. Else it is the head.
   */
  async findPullRequest(): Promise<{ commit: string; base: Base }> {
    const { number, head, base, merge_commit_sha: announced } = this.event.payload.pull_request ?? {};
    if (!head?.sha) throw new CannotRun('The event names no pull request, so nothing was checked.');
    const merge = this.git.fetch(`refs/pull/${number}/merge`) ?? announced;
    const [first, second] = merge ? await this.parentsOf(merge) : [];
    if (merge && first && second === head.sha) return { commit: merge, base: { kind: 'ref', ref: first } };
    const target = base?.sha ?? base?.ref;
    return { commit: head.sha, base: target ? await this.ofBranchFrom(target, head.sha) : NO_BASE };
  }

  private async ofPullRequest({ base, head }: PullRequest): Promise<Base> {
    const { checkout, event, git } = this;
    const [first, second] = await this.parentsOf(checkout);
    const isTip = checkout === head?.sha;
    // The payload's base.sha can lag. The first parent of GitHub's merge commit is the target as it was merged.
    if (first && second && !isTip && (second === head?.sha || checkout === event.sha))
      return { kind: 'ref', ref: first };

    const mergeBase = base?.ref && (await findMergeBase(base.ref, checkout, git, this.github));
    if (mergeBase && mergeBase !== checkout) return { kind: 'ref', ref: mergeBase };
    // Past here, a merge base means that the target contains the checkout: it is merged, or it is not the pull request.
    if (mergeBase && !isTip && checkout !== event.sha && git.try('diff', '--quiet', 'HEAD') !== undefined) {
      const reason = `the checkout holds ${base?.ref} and not this pull request. Remove the ref from actions/checkout.`;
      return { kind: 'unknown', reason };
    }
    const target = base?.sha ?? base?.ref;
    return target ? this.ofBranchFrom(target) : NO_BASE;
  }

  private async ofNewBranch(): Promise<Base> {
    const main = this.event.payload.repository?.default_branch;
    if (main && this.event.ref !== `refs/heads/${main}`) return this.ofBranchFrom(main);
    if (main || (this.head && this.git.parentsOf(this.head).length === 0)) return { kind: 'empty' };
    return { kind: 'unknown', reason: 'the event names no default branch.' };
  }

  private async ofBranchFrom(target: string, commit = this.checkout): Promise<Base> {
    const ref = await findMergeBase(target, commit, this.git, this.github);
    if (ref) return { kind: 'ref', ref };
    return { kind: 'unknown', reason: `neither git nor the API can tell where this branch left ${target}.` };
  }

  private async parentsOf(commit: string): Promise<string[]> {
    const { github, git } = this;
    if (git.commitOf(commit)) return git.parentsOf(commit);
    const response = await github
      ?.retrying(() => github.octokit.rest.git.getCommit({ ...github.repository, commit_sha: commit }))
      .catch(() => undefined);
    return response?.data.parents.map(({ sha }) => sha) ?? [];
  }
}
