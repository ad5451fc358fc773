import { CannotRun } from '../model/errors.ts';
import type { Git } from '../project/git.ts';
import type { Event, PullRequest } from './event.ts';
import type { GitHub } from './github.ts';

/** A commit or ref to compare with; `none` when no commit came before; or why it cannot be told. */
export type Base = { ref: string } | 'none' | { unknown: string };

/** How far back both branches are fetched in search of their fork, when the API cannot say where that is. */
const FORK_DEPTH = 500;

/** Works out what this run's changes are measured from. */
export class BaseFinder {
  private readonly head: string | undefined;

  constructor(
    private readonly event: Event,
    private readonly git: Git,
    private readonly github: GitHub | undefined,
  ) {
    this.head = git.commitOf('HEAD');
  }

  /** Gives nothing for an event that brings no changes, such as a schedule. */
  async find(): Promise<Base | undefined> {
    const { name, payload } = this.event;
    if (payload.pull_request) return this.ofPullRequest(payload.pull_request);
    if (payload.merge_group?.base_sha) return { ref: payload.merge_group.base_sha };
    if (name !== 'push' || !payload.before) return undefined;
    return /^0+$/.test(payload.before) ? this.ofNewBranch() : { ref: payload.before };
  }

  /** `pull_request_target` checks out the target branch by default. A report on that would pass any pull request. */
  requirePullRequestTree(): void {
    const { name, payload } = this.event;
    const tip = payload.pull_request?.head?.sha;
    if (
      name !== 'pull_request_target' ||
      (this.head && tip && (this.head === tip || this.git.parentsOf(this.head)[1] === tip))
    )
      return;
    throw new CannotRun(
      'On pull_request_target, the checkout holds the target branch and not this pull request, so nothing was checked. ' +
        `Use the pull_request event, or give actions/checkout the ref refs/pull/${payload.pull_request?.number}/merge.`,
    );
  }

  private async ofPullRequest({ base, head }: PullRequest): Promise<Base> {
    const checkout = this.head ?? this.event.sha;
    const parents = this.head ? this.git.parentsOf(this.head) : await this.parentsFromApi(checkout);
    // GitHub's merge commit. Its first parent is the target as it was merged; the payload's base.sha can lag.
    const isMerge =
      parents.length === 2 && checkout !== head?.sha && (parents[1] === head?.sha || checkout === this.event.sha);
    if (isMerge) return { ref: parents[0] as string };
    const target = base?.sha ?? base?.ref;
    return target ? this.forkOf(target, checkout) : { unknown: 'the event names no base.' };
  }

  private async ofNewBranch(): Promise<Base> {
    const main = this.event.payload.repository?.default_branch;
    const checkout = this.head ?? this.event.sha;
    if (main && this.event.ref !== `refs/heads/${main}`) return this.forkOf(main, checkout);
    return main || this.git.parentsOf(checkout).length === 0
      ? 'none'
      : { unknown: 'the event names no default branch.' };
  }

  /** Where the checkout left the target branch, so that what has landed there since is not counted. */
  private async forkOf(target: string, checkout: string): Promise<Base> {
    const { git, github } = this;
    const locally = (tip: string | undefined): string | undefined => tip && git.try('merge-base', tip, checkout);
    const known = git.isShallow ? undefined : locally(git.commitOf(`origin/${target}`) ?? git.commitOf(target));
    const fromApi = (api: GitHub): Promise<string | undefined> =>
      api
        .retrying(() =>
          api.octokit.rest.repos.compareCommitsWithBasehead({
            ...api.repository,
            basehead: `${target}...${checkout}`,
            per_page: 1,
          }),
        )
        .then(({ data }) => data.merge_base_commit.sha)
        .catch(() => undefined);
    let fork = known ?? (github && (await fromApi(github)));
    if (!fork && this.head) {
      git.fetch(checkout, FORK_DEPTH);
      fork = locally(git.fetch(target, FORK_DEPTH));
    }
    return fork ? { ref: fork } : { unknown: `neither git nor the API can tell where this branch left ${target}.` };
  }

  private async parentsFromApi(commit: string): Promise<string[]> {
    const { github } = this;
    const response = await github
      ?.retrying(() => github.octokit.rest.git.getCommit({ ...github.repository, commit_sha: commit }))
      .catch(() => undefined);
    return response?.data.parents.map(({ sha }) => sha) ?? [];
  }
}
