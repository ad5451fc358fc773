import { type Comparison, riskRank, worstRisk } from '../model/change.ts';
import type { DatabaseReport } from '../model/database-report.ts';
import { type Finding, totalsOf } from '../model/finding.ts';
import type { Options } from './options.ts';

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
}

export interface DatabaseResult {
  kind: 'database';
  command: string;
  dryRun: boolean;
  findings: Finding[];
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
}

export type Result = Review | DatabaseResult | Output;

/** Why the result is a failure with exit code 1, if it is one. */
export function failureOf(result: Result, { failOn, failOnChange }: Options): string | undefined {
  if (result.kind !== 'output' && result.stopped) return result.stopped;
  if (result.kind === 'database') {
    const differs = result.command === 'status' && result.databases.some((database) => database.actions.length > 0);
    return differs ? 'The database differs from the schema.' : undefined;
  }
  const { errors, warnings } = totalsOf(result.findings);
  if (failOn !== 'never' && errors > 0) return 'The files have errors.';
  if (failOn === 'warning' && warnings > 0) return 'The files have warnings, and fail-on is warning.';
  const comparison = result.kind === 'review' ? result.comparison : undefined;
  if (!comparison || failOnChange === 'never') return undefined;
  const risk = worstRisk(comparison.changes);
  if (riskRank(risk) >= riskRank(failOnChange)) return `A change is ${risk}, and fail-on-change is ${failOnChange}.`;
  if (!comparison.isBlind) return undefined;
  return 'A table cannot be read in the base, so fail-on-change cannot see its changes. Review them by hand.';
}
