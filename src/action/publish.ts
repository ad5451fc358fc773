import { appendFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import * as core from '@actions/core';
import type { CommandName } from '../commands/commands.ts';
import { goesToOutput } from '../commands/commands.ts';
import type { Options } from '../commands/options.ts';
import { hasChanges, worstRisk } from '../model/change.ts';
import { batchOfFailure, NO_BATCH } from '../model/database-report.ts';
import type { Gate } from '../model/finding.ts';
import { type Finding, isOld, mostImportantFirst, totalsOf } from '../model/finding.ts';
import { groupBy } from '../model/groups.ts';
import type { Result, Review } from '../model/result.ts';
import { writeOutput } from '../project/write.ts';
import { appliedCount, renderJson } from '../report/json.ts';
import { type MarkdownOptions, renderMarkdown } from '../report/markdown/report.ts';
import { renderSarif } from '../report/sarif.ts';
import { renderText } from '../report/text.ts';
import { fullMessage } from '../report/wording.ts';
import { printable, printableLines, withoutCommands } from '../text/printable.ts';
import { postComment } from './comment.ts';
import type { Subject } from './job.ts';
import { type Job, linkerFor } from './job.ts';

/** GitHub shows no more than this per severity and step. */
const ANNOTATIONS = 10;
const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };
/** GitHub discards a summary above 1 MiB. */
const SUMMARY_BYTES = 1_000_000;

export interface Outcome {
  command: CommandName;
  options: Options;
  result: Result;
  subject: Subject;
  /** Why the step fails, if it does. */
  failure?: string;
}

/** Gives the result to the log, annotations, files, outputs and summary, and last to the comment, which can fail. */
export async function publish({ command, options, result, subject, failure }: Outcome, job: Job): Promise<void> {
  const { prefix } = subject;
  const text = renderText(result, false);
  const { output, sarifFile } = options;
  if (output && goesToOutput(command, result)) writeOutput(output, text);
  core.info(printableLines(text.trimEnd()));
  annotate(result.findings, prefix, options);
  if (sarifFile) writeOutput(sarifFile, renderSarif(result.findings, prefix));
  setOutputs(result);

  const base = result.kind === 'review' ? result.comparison?.base : undefined;
  const markdown: MarkdownOptions = { link: linkerFor(job, subject, base), root: prefix, failure, gate: options };
  const within = (bytes: number, elsewhere: string): string =>
    renderMarkdown(result, { ...markdown, limit: { bytes, elsewhere } });
  if (result.kind !== 'output' || !result.isDocument)
    writeSummary(within(SUMMARY_BYTES, "The step's log and the file in its report-file output have everything."));
  if (result.kind === 'review')
    await postComment(job, {
      isNews: isNews(result, failure),
      render: (bytes) => within(bytes, 'The job summary has more.'),
    });
}

/** Old findings that fail nothing are no reason to comment on every pull request. */
function isNews({ comparison, findings, notice }: Review, failure: string | undefined): boolean {
  const remarks = [failure, notice, comparison?.notes[0], comparison?.weakenings[0], comparison?.leafHazards[0]];
  return hasChanges(comparison) || !findings.every(isOld) || remarks.some(Boolean);
}

function annotate(findings: Finding[], prefix: string, { onlyNew }: Gate): void {
  // An old error that cannot fail the step must not look as if it did.
  const levelOf = (finding: Finding): 'error' | 'warning' | 'notice' =>
    onlyNew && isOld(finding) ? 'notice' : finding.severity;
  for (const [level, ranked] of groupBy(mostImportantFirst(findings), levelOf)) {
    for (const finding of ranked.slice(0, ANNOTATIONS)) {
      const { file, line, column, length } = finding.at;
      ANNOTATE[level](withoutCommands(printable(fullMessage(finding))), {
        title: isOld(finding) ? `${finding.rule} (already in the base)` : finding.rule,
        file: withoutCommands(printable(posix.join(prefix, file))),
        startLine: line,
        endLine: line,
        startColumn: column,
        endColumn: column + Math.max(length - 1, 0),
      });
    }
  }
}

function setOutputs(result: Result): void {
  const reportFile = join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'schemagate-')), 'report.json');
  writeOutput(reportFile, renderJson(result));
  const comparison = result.kind === 'review' ? result.comparison : undefined;
  const outputs = {
    ...totalsOf(result.findings),
    changed:
      result.kind === 'database' ? result.databases.some(({ actions }) => actions.length > 0) : hasChanges(comparison),
    risk: worstRisk(comparison?.changes ?? []),
    applied: appliedCount(result),
    batch: (result.kind === 'database' && result.batch) || NO_BATCH,
    'report-file': reportFile,
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

/** A run that fails may have committed a part of its work, which a later step can undo by its batch. */
export function publishFailure(error: unknown): void {
  core.setOutput('batch', batchOfFailure(error));
}

export function writeSummary(markdown: string): void {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown);
}
