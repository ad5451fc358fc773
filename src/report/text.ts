import picocolors from 'picocolors';
import type { LeafHazard } from '../model/change.ts';
import {
  type AssessedChange,
  type Comparison,
  describeRowCounts,
  hasChanges,
  mostlyEmptied,
  type Risk,
  type RowChanges,
} from '../model/change.ts';
import type { Finding } from '../model/finding.ts';
import type { Position } from '../model/position.ts';
import type { Result, Review } from '../model/result.ts';
import { printable, printableLines, withoutCommands } from '../text/printable.ts';
import { count } from '../text/words.ts';
import { databaseText } from './database-text.ts';
import {
  byTable,
  describeCell,
  describeChanges,
  describeEmptied,
  describeFindings,
  describeLeafHazards,
  describeMore,
  FIXABLE,
} from './wording.ts';

type Colours = ReturnType<typeof picocolors.createColors>;

const EXCERPT_WIDTH = 100;

export function renderText(result: Result, useColour: boolean): string {
  if (result.kind === 'output' && result.isDocument) return result.text;
  const colours = picocolors.createColors(useColour);
  const unrelated = (result.kind === 'database' && !result.stopped && result.unrelated) || [];
  const blocks = result.findings
    .filter((finding) => !unrelated.includes(finding))
    .map((finding) => findingText(finding, colours));
  if (result.kind === 'review') blocks.push(...reviewText(result, colours));
  else if (result.kind === 'database') blocks.push(printableLines(databaseText(result)));
  else blocks.push(printableLines(result.text));
  if (unrelated.length > 0)
    blocks.push(
      colours.dim(
        `Not shown: ${describeFindings(unrelated)} about tables that do not change. Run "schemagate check" for those.`,
      ),
    );
  return withoutCommands(`${blocks.join('\n\n')}\n`);
}

function reviewText({ findings, checked, comparison }: Review, colours: Colours): string[] {
  const scope = [count(checked.tables, 'table')];
  if (checked.files > 0) scope.push(`${count(checked.rows, 'row')} in ${count(checked.files, 'CSV file')}`);
  const verdict = colours.bold(`Checked ${scope.join(' and ')}: ${describeFindings(findings)}.`);
  return comparison
    ? [...comparisonText(comparison, colours), `${colours.bold(`${describeChanges(comparison)}.`)}\n${verdict}`]
    : [verdict];
}

function findingText({ rule, severity, at, message, help, more, isNew, edits }: Finding, colours: Colours): string {
  const paint = severity === 'error' ? colours.red : colours.yellow;
  const gutter = ' '.repeat(String(at.line).length + 1);
  const lines = [
    `${printable(at.file)}:${at.line}:${at.column}: ${paint(colours.bold(severity))}: ${printable(message)} ${colours.dim(`[${rule}]`)}`,
  ];
  if (at.source.trim() !== '') {
    const [before, marked, after] = excerpt(at);
    lines.push(`${colours.dim(` ${at.line} |`)} ${before}${marked}${after}`);
    lines.push(
      `${colours.dim(`${gutter} |`)} ${' '.repeat(widthOf(before))}${paint('^'.repeat(Math.max(widthOf(marked), 1)))}`,
    );
  }
  lines.push(`${gutter} ${colours.cyan('help')}: ${printable(help)}`);
  if (edits) lines.push(`${gutter} ${colours.cyan('note')}: ${FIXABLE}`);
  if (more) lines.push(`${gutter} ${colours.cyan('note')}: ${describeMore(more)}`);
  if (isNew === false) lines.push(`${gutter} ${colours.cyan('note')}: The base has this finding too.`);
  return lines.join('\n');
}

/** The source line in three parts, cut down to the neighbourhood of the fault if it is long. */
function excerpt({ source, column, length }: Position): [before: string, marked: string, after: string] {
  const start = column - 1;
  const from = source.length > EXCERPT_WIDTH ? Math.max(0, start - EXCERPT_WIDTH / 3) : 0;
  const to = from + EXCERPT_WIDTH;
  const end = Math.min(start + length, to);
  const part = (first: number, last: number): string => printable(source.slice(first, last)).replaceAll('##[', '##\\[');
  return [(from > 0 ? '…' : '') + part(from, start), part(start, end), part(end, to) + (source.length > to ? '…' : '')];
}

const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{1f300}-\u{1faff}]/gu;

/** Columns in a terminal: accents take none, and CJK characters and emoji take two. */
function widthOf(text: string): number {
  return [...text.replace(/[\u0300-\u036f]/g, '').replace(DOUBLE_WIDTH, '..')].length;
}

function comparisonText(comparison: Comparison, colours: Colours): string[] {
  const paints: Record<Risk, (text: string) => string> = {
    safe: colours.green,
    risky: colours.yellow,
    breaking: colours.magenta,
    destructive: colours.red,
  };
  const changeText = ({ risk, column, summary, reason, evidence, hint }: AssessedChange): string[] => [
    `  ${paints[risk](risk.padEnd(11))}  ${printable(`${column ? `${column}: ` : ''}${summary}`)}`,
    ...[evidence ? `${reason} CSV: ${evidence}.` : reason, ...(hint ? [hint] : [])].map(
      (line) => `${' '.repeat(15)}${colours.dim(printable(line))}`,
    ),
  ];
  const tables = [...byTable(comparison.changes)].map(([table, changes]) =>
    [colours.bold(printable(table)), ...changes.flatMap(changeText)].join('\n'),
  );
  const emptied = mostlyEmptied(comparison);
  const rows = comparison.rows.map((changes) => rowsText(changes, colours));
  return [
    ...(hasChanges(comparison) ? [...tables, ...rows] : []),
    ...(emptied.length > 0 ? [colours.red(printable(`This ${describeEmptied(emptied, String)}.`))] : []),
    ...comparison.weakenings.map(({ summary, at }) =>
      printable(`Weaker checks: ${at ? `${at.file}:${at.line}: ` : ''}${summary}`),
    ),
    ...leafText(comparison.leafHazards, colours),
    ...comparison.notes.map((note) => `Note: ${printable(note)}`),
  ];
}

function leafText(hazards: LeafHazard[], colours: Colours): string[] {
  const lines = hazards.map(({ table, column, effect }) => printable(`  ${table}.${column}: Leaf ${effect}.`));
  return hazards.length > 0 ? [[colours.yellow(describeLeafHazards(hazards)), ...lines].join('\n')] : [];
}

const ROW_SIGNS = { added: '+', removed: '-', changed: '~' };

function rowsText(changes: RowChanges, colours: Colours): string {
  const examples = changes.examples.map(({ kind, file, line, key, written }) => {
    const cells = written.filter(
      (cell) => !changes.key.includes(cell.column) && (kind !== 'changed' || cell.old !== undefined),
    );
    const values = cells.map((cell) => `${cell.column}: ${describeCell(cell, JSON.stringify)}`);
    return printable(
      `  ${ROW_SIGNS[kind]} ${Object.values(changes.files).includes(file) ? 'line ' : `${file}:`}${line}${key === undefined ? '' : `, key ${key}`}: ${values.join(', ')}`,
    );
  });
  const unlisted = changes.added + changes.removed + changes.changed - examples.length;
  if (examples.length > 0 && unlisted > 0) examples.push(`  and ${count(unlisted, 'more row')}; --max-rows lists more`);
  return [`${colours.bold(printable(changes.table))} rows: ${describeRowCounts(changes)}`, ...examples].join('\n');
}
