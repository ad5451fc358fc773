import type { CommandName } from '../commands/commands.ts';
import { commandNamed, writesToDatabase } from '../commands/commands.ts';
import { failureOf } from '../commands/failure.ts';
import type { Options } from '../commands/options.ts';
import { runCommand } from '../commands/run.ts';
import { secretsOf } from '../commands/secrets.ts';
import { exitCodeFor, messageOf, Refusal } from '../model/errors.ts';
import { isFailing } from '../model/finding.ts';
import { watchSignals } from '../model/interruption.ts';
import { meter } from '../model/progress.ts';
import type { Result } from '../model/result.ts';
import { fenced } from '../report/markdown/escape.ts';
import { progressLines } from '../report/progress.ts';
import { outdateComment, postComment } from './comment.ts';
import { isUnmerged } from './event.ts';
import { readAddresses, readInputs } from './inputs.ts';
import { checkedOut, type Job, openJob } from './job.ts';
import { Log } from './log.ts';
import { publish, publishFailure, writeSummary } from './publish.ts';
import { review } from './review.ts';

/** Runs the Action from the runner's environment, and returns its exit code. */
export async function runAction(): Promise<number> {
  const log = new Log(secretsOf({ ...readAddresses(), env: process.env }));
  let job: Job | undefined;
  try {
    job = openJob(log);
    await outdateComment(job);
    const { command, options: inputs } = readInputs(job.checkout);
    const options: Options = { ...inputs, env: process.env, progress: log.info };
    meter.display = progressLines(log.info);
    if (commandNamed(command).database) options.interruption = watchSignals(log.fail);
    const { result, subject } = commandNamed(command).reviews
      ? await review(command, options, job)
      : { result: await runOnCheckout(command, options, job), subject: checkedOut(job) };
    const failure = failureOf(result, options);
    await publish({ command, options, result, subject, failure }, job);
    // Errors in the files have their own annotations, and GitHub shows only ten.
    const isAnnotated = result.findings.some((finding) => finding.severity === 'error' && isFailing(finding, options));
    if (failure) (isAnnotated ? log.info : log.fail)(failure);
    return failure ? 1 : 0;
  } catch (error) {
    log.fail(messageOf(error));
    publishFailure(error);
    const report = `### Schemagate\n\n**❌ ${error instanceof Refusal ? 'Refused' : 'Could not run'}.**\n\n${fenced('text', log.clean(messageOf(error)).slice(0, 10_000))}\n`;
    // An earlier verdict must not stay up as if it were this run's.
    if (job) await postComment(job, { isNews: false, render: () => report });
    writeSummary(report);
    return exitCodeFor(error);
  }
}

async function runOnCheckout(command: CommandName, options: Options, { event }: Job): Promise<Result> {
  if (writesToDatabase(command) && !options.dryRun && isUnmerged(event) && !options.allowPullRequest) {
    throw new Refusal(
      `${command} does not change a database on the event ${event.name}, because the code is not merged yet. ` +
        'For a throwaway database such as a service container, set allow-pull-request: true. dry-run: true works anyway.',
    );
  }
  return runCommand(command, options);
}
