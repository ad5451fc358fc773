import type { Comparison } from './change.ts';
import type { DatabaseReport } from './database-report.ts';
import type { Finding } from './finding.ts';
import type { RuleId, Severity } from './rules.ts';

/** What `check` and `diff` give, and any command that errors have stopped. */
export interface Review {
  kind: 'review';
  findings: Finding[];
  checked: { tables: number; files: number; rows: number };
  comparison?: Comparison;
  /** What could not be done, when that fails the command. */
  stopped?: string;
  /** What could not be done, when it does not. */
  notice?: string;
  /** The label with which the pull request passes `fail-on-change`. */
  approval?: string;
}

export interface DatabaseResult {
  kind: 'database';
  command: string;
  dryRun: boolean;
  /** The batch that the command has added to the history, or `none`. */
  batch?: string;
  findings: Finding[];
  /** Those of them that are about tables which the command leaves as they are. Text only counts them. */
  unrelated?: Finding[];
  databases: DatabaseReport[];
  /** Why the command fails although it has done part of its work. */
  stopped?: string;
}

/** Text that is the command's product, or that says which file it wrote. */
export interface Output {
  kind: 'output';
  findings: Finding[];
  text: string;
  /** Whether `text` is a document, which has to reach a file or a pipe exactly as it is. */
  isDocument: boolean;
  /** What `fix` has changed, or would. */
  fixed?: { file: string; rules: RuleId[] }[];
  /** Those that `explain` has explained. */
  rules?: { rule: RuleId; severity: Severity; summary: string }[];
}

export type Result = Review | DatabaseResult | Output;
