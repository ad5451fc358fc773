import { CannotRun } from '../model/errors.ts';
import type { Git } from '../project/git.ts';
import type { Event, PullRequest } from './event.ts';
import { findFork } from './fork.ts';
import type { GitHub } from './github.ts';

/** What a run's changes are measured from. It is `empty` when no commit came before. */
export type Base = { kind: 'ref'; ref: string } | { kind: 'empty' } | { kind: 'unknown'; reason: string };

export class BaseFinder {
  private readonly head: string | undefined;
  /** The commit whose files are checked, even where there is no repository. */
  private readonly checkout: string;

  constructor(
    private readonly event: Event,
    private readonly git: Git,
    private readonly github: GitHub | undefined,
  ) {
    this.head = git.commitOf('HEAD');
    this.checkout = this.head ?? event.sha;
  }

  /** Gives nothing for an event that brings no changes, such as a schedule. */
  async find(): Promise<Base | undefined> {
    const { name, payload } = this.event;
    if (payload.pull_request) return this.ofPullRequest(payload.pull_request);
    if (payload.merge_group?.base_sha) return { kind: 'ref', ref: payload.merge_group.base_sha };
    if (name !== 'push' || !payload.before) return undefined;
    return /^0+$/.test(payload.before) ? this.ofNewBranch() : { kind: 'ref', ref: payload.before };
  }

  /** `pull_request_target` checks out the target branch by default. A report on that would pass any pull request. */
  requirePullRequestTree(): void {
    const { name, payload } = this.event;
    if (name !== 'pull_request_target') return;
    const tip = payload.pull_request?.head?.sha;
    if (this.head && tip && (this.head === tip || this.git.parentsOf(this.head)[1] === tip)) return;
    throw new CannotRun(
      'On pull_request_target, the checkout holds the target branch and not this pull request, so nothing was checked. ' +
        `Use the pull_request event, or give actions/checkout the ref refs/pull/${payload.pull_request?.number}/merge.`,
    );
  }

  private async ofPullRequest({ base, head }: PullRequest): Promise<Base> {
    const { checkout, event, git } = this;
    const [first, second] = this.head ? git.parentsOf(this.head) : await this.parentsFromApi();
    const isTip = checkout === head?.sha;
    // The payload's base.sha can lag. The first parent of GitHub's merge commit is the target as it was merged.
    if (first && second && !isTip && (second === head?.sha || checkout === event.sha))
      return { kind: 'ref', ref: first };

    const fork = base?.ref && (await this.forkFrom(base.ref));
    if (fork && fork !== checkout) return { kind: 'ref', ref: fork };
    // Past here, a fork means that the target contains the checkout: it is merged, or it is not the pull request.
    if (fork && !isTip && checkout !== event.sha && git.try('diff', '--quiet', 'HEAD') !== undefined) {
      const reason = `the checkout holds ${base?.ref} and not this pull request. Remove the ref from actions/checkout.`;
      return { kind: 'unknown', reason };
    }
    const target = base?.sha ?? base?.ref;
    return target ? this.ofBranchFrom(target) : { kind: 'unknown', reason: 'the event names no base.' };
  }

  private async ofNewBranch(): Promise<Base> {
    const main = this.event.payload.repository?.default_branch;
    if (main && this.event.ref !== `refs/heads/${main}`) return this.ofBranchFrom(main);
    if (main || this.git.parentsOf(this.checkout).length === 0) return { kind: 'empty' };
    return { kind: 'unknown', reason: 'the event names no default branch.' };
  }

  private async ofBranchFrom(target: string): Promise<Base> {
    const ref = await this.forkFrom(target);
    if (ref) return { kind: 'ref', ref };
    return { kind: 'unknown', reason: `neither git nor the API can tell where this branch left ${target}.` };
  }

  private forkFrom(target: string): Promise<string | undefined> {
    return findFork(target, this.checkout, this.git, this.github);
  }

  private async parentsFromApi(): Promise<string[]> {
    const { github, checkout } = this;
    const response = await github
      ?.retrying(() => github.octokit.rest.git.getCommit({ ...github.repository, commit_sha: checkout }))
      .catch(() => undefined);
    return response?.data.parents.map(({ sha }) => sha) ?? [];
  }
}
