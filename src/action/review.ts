import { existsSync } from 'node:fs';
import { check } from '../commands/check.ts';
import type { CommandName } from '../commands/commands.ts';
import { diffAgainst } from '../commands/diff.ts';
import { changeFailureOf } from '../commands/failure.ts';
import type { Options } from '../commands/options.ts';
import { CannotRun } from '../model/errors.ts';
import type { Review } from '../model/result.ts';
import { BlobStore } from '../project/blob-store.ts';
import { gitRevision } from '../project/git-revision.ts';
import type { ProjectOptions } from '../project/open.ts';
import type { Revision } from '../project/revision.ts';
import { NO_REVISION, UnreadableRevision } from '../project/revision.ts';
import { RevisionFiles } from '../project/revision-files.ts';
import { WorkTree } from '../project/work-tree.ts';
import { apiRevision } from './api-revision.ts';
import { hasLabel } from './approval.ts';
import type { Base } from './base.ts';
import { BaseFinder } from './base.ts';
import { findPrefix } from './checkout.ts';
import type { Job, Subject } from './job.ts';
import { checkedOut } from './job.ts';

type ReviewOptions = Options & ProjectOptions;

/** `check`, with the changes since the event's base wherever that can be found. */
export async function review(
  command: CommandName,
  options: Options,
  job: Job,
): Promise<{ result: Review; subject: Subject }> {
  const store = new BlobStore();
  try {
    return await new Reviewer(command, options, job, store).run();
  } finally {
    store.close();
  }
}

class Reviewer {
  private readonly subject: Subject;
  private readonly workTree?: WorkTree;
  private isPrefixKnown: boolean;

  constructor(
    private readonly command: CommandName,
    private readonly options: Options,
    private readonly job: Job,
    private readonly store: BlobStore,
  ) {
    this.subject = checkedOut(job);
    this.workTree = existsSync(options.root) ? new WorkTree(options.root) : undefined;
    // With no files to tell by, the root can only mean a folder of the repository.
    this.isPrefixKnown = job.checkout.isPrefixKnown || !this.workTree;
  }

  async run(): Promise<{ result: Review; subject: Subject }> {
    const { event, checkout, github } = this.job;
    const finder = new BaseFinder(event, checkout.git, github);
    const input = this.options.base;
    if (!finder.lacksPullRequest) {
      const base = await (input ? finder.named(input) : finder.find());
      return { result: await this.against(base, this.options), subject: this.subject };
    }

    // The pull request's files are read from its commit, and never written to the workspace.
    const { commit, base: own } = await finder.findPullRequest();
    const base = input ? await finder.named(input, commit) : own;
    const result = await this.withRevision(commit, (files) => this.against(base, { ...this.options, files }));
    return { result, subject: { ...this.subject, commit } };
  }

  private async against(base: Base | undefined, options: ReviewOptions): Promise<Review> {
    if (!base && this.command === 'diff')
      throw new CannotRun(`The event ${this.job.event.name} has no base to compare with. Set the input base.`);
    if (!base) return check(options);

    const attempt = await this.compare(base, options);
    if (attempt.kind === 'review')
      return { ...attempt, approval: changeFailureOf(attempt, options) && (await this.approval()) };

    const result = await check(options);
    const problem = `Changes are not reported, because ${attempt.reason}`;
    // A gate that cannot see the changes must not let them through.
    const isGated = options.failOnChange !== 'never';
    const approval = isGated ? await this.approval() : undefined;
    if (this.command === 'diff' || (isGated && !approval)) return { ...result, stopped: problem };
    this.job.log.warn(problem);
    return { ...result, notice: problem, approval };
  }

  private async approval(): Promise<string | undefined> {
    const { approveLabel } = this.options;
    return approveLabel && (await hasLabel(approveLabel, this.job)) ? approveLabel : undefined;
  }

  private async compare(base: Base, options: ReviewOptions): Promise<Review | (Base & { kind: 'unknown' })> {
    if (base.kind === 'empty') return diffAgainst(this.filesOf(NO_REVISION), options);
    if (base.kind === 'unknown') return base;
    try {
      return await this.withRevision(base.ref, (files) => diffAgainst(files, options));
    } catch (error) {
      if (!(error instanceof UnreadableRevision)) throw error;
      const advice = options.base ? ' Check the name: one such as HEAD~1 needs a larger fetch-depth.' : '';
      return { kind: 'unknown', reason: `the base ${base.ref} cannot be read: ${error.message}${advice}` };
    }
  }

  /** Works on a commit's files from git or, where that fails, from the API. */
  private async withRevision<T>(ref: string, work: (files: RevisionFiles) => Promise<T>): Promise<T> {
    const { checkout, github } = this.job;
    const commit = checkout.git.commitOf(ref) ?? checkout.git.fetch(ref.replace(/^origin\//, ''));
    try {
      if (commit) return await work(this.filesOf(gitRevision(checkout.git, commit, this.subject.prefix)));
    } catch (error) {
      if (!github || !(error instanceof UnreadableRevision)) throw error;
    }
    if (!github) throw new UnreadableRevision(`git cannot fetch ${ref}, and the input github-token is empty.`);
    if (!this.isPrefixKnown) {
      const { sha } = this.job.event;
      this.subject.prefix = await findPrefix(checkout, (prefix) => this.filesOf(apiRevision(github, sha, prefix)));
      this.isPrefixKnown = true;
    }
    return work(this.filesOf(apiRevision(github, commit ?? ref, this.subject.prefix)));
  }

  private filesOf(revision: Revision): RevisionFiles {
    return new RevisionFiles({ ...revision, linkedPrefix: this.job.checkout.linkedPrefix }, this.store, this.workTree);
  }
}
