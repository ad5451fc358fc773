import type { RowChanges } from '../model/change.ts';
import { type Comparison, hasChanges, worstRisk } from '../model/change.ts';
import { type Finding, totalsOf } from '../model/finding.ts';
import type { Result } from '../model/result.ts';

/** JSON that is also safe to print: what a terminal or a runner's log would act on is written as an escape. */
export function toJson(value: unknown, replacer?: (key: string, value: unknown) => unknown): string {
  const asEscape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, replacer, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]|#(?=#\[)/g, asEscape)}\n`;
}

/** The field names here are a promise to users' scripts. */
export function renderJson(result: Result): string {
  const findings = { ...totalsOf(result.findings), findings: result.findings.map(findingJson) };
  switch (result.kind) {
    case 'review': {
      const { checked, comparison, stopped, approval } = result;
      return toJson({ ...(comparison && comparisonJson(comparison)), ...findings, checked, stopped, approval });
    }
    case 'database': {
      const { command, dryRun, batch, databases, stopped } = result;
      return toJson({ command, dryRun, batch, applied: appliedCount(result), databases, ...findings, stopped });
    }
    case 'output':
      return result.isDocument
        ? result.text
        : toJson({ message: result.text, fixed: result.fixed, rules: result.rules, ...findings });
  }
}

export function appliedCount(result: Result): number {
  if (result.kind !== 'database' || result.dryRun || result.command === 'status') return 0;
  return result.databases.reduce((sum, { actions }) => sum + actions.length, 0);
}

function findingJson({ rule, severity, at, message, help, more, isNew, edits }: Finding): object {
  const { file, line, column } = at;
  return { rule, severity, file, line, column, message, help, more, new: isNew, fixable: edits && true };
}

function comparisonJson(comparison: Comparison): object {
  const { base, changes, rows, weakenings, leafHazards, notes, sql } = comparison;
  return {
    base,
    changed: hasChanges(comparison),
    risk: worstRisk(changes),
    changes: changes.map(({ at, ...change }) => ({ ...change, file: at.file, line: at.line })),
    rows: rows.map(rowsJson),
    weakenings: weakenings.map(({ summary, at }) => ({ summary, file: at?.file, line: at?.line })),
    leafHazards: leafHazards.map(({ at, ...hazard }) => ({ ...hazard, file: at.file, line: at.line })),
    notes,
    sql,
  };
}

function rowsJson({ table, files, added, removed, changed, examples }: RowChanges): object {
  return {
    table,
    file: files.head,
    added,
    removed,
    changed,
    examples: examples.map(({ written, file, ...example }) => ({
      ...example,
      file: [files.base, files.head].includes(file) ? undefined : file,
    })),
  };
}
