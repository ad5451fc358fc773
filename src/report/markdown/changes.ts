import type { AssessedChange, LeafHazard, Risk, Weakening } from '../../model/change.ts';
import { riskRank } from '../../model/change.ts';
import { groupBy } from '../../model/groups.ts';
import { count, list } from '../../text/words.ts';
import { describeLeafHazards } from '../wording.ts';
import { code, codeCell, prose, tableHead, tableRow } from './escape.ts';
import type { Section } from './fit.ts';
import { behindFold } from './fit.ts';
import type { Linker } from './links.ts';
import { linked } from './links.ts';
import { PRIORITY } from './priorities.ts';

const RISK_LABELS: Record<Risk, string> = {
  safe: '⚠️&nbsp;weaker&nbsp;check',
  risky: '🟡&nbsp;risky',
  breaking: '🟠&nbsp;breaking',
  destructive: '🔴&nbsp;destructive',
};

function isQuiet({ risk, weakens }: AssessedChange): boolean {
  return risk === 'safe' && !weakens;
}

function cellsOf({ table, column, summary, reason, evidence, hint, at, side }: AssessedChange, link: Linker): string[] {
  const why = [prose(reason), evidence && `**CSV: ${prose(evidence)}.**`, hint && `💡 ${prose(hint)}`];
  const where = codeCell(column === undefined ? table : `${table}.${column}`);
  return [linked(where, link(at.file, at.line, side)), prose(summary), why.filter(Boolean).join(' ')];
}

/** One table of all that a reviewer has to weigh, worst first. */
export function riskSections(changes: AssessedChange[], link: Linker): Section[] {
  return changes
    .filter((change) => !isQuiet(change))
    .map((change) => ({
      heading: `#### At risk\n\n${tableHead(['Risk', 'Where', 'Change', 'Why'])}`,
      text: tableRow([RISK_LABELS[change.risk], ...cellsOf(change, link)]),
      priority: PRIORITY.changes - riskRank(change.risk) / 10,
      omitted: { noun: 'schema change', count: 1 },
    }));
}

const SAFE_NOUNS: Record<string, string> = { 'add-table': 'new table', 'add-column': 'new column' };

/** One line, which opens to a table. */
export function safeSections(changes: AssessedChange[], link: Linker): Section[] {
  const safe = changes.filter(isQuiet);
  const byNoun = groupBy(safe, ({ kind }) => SAFE_NOUNS[kind]);
  const parts = [...byNoun].flatMap(([noun, { length }]) => (noun ? count(length, noun) : []));
  const others = byNoun.get(undefined)?.length ?? 0;
  const details = parts.length > 0 ? `: ${list([...parts, ...(others > 0 ? [count(others, 'other')] : [])])}` : '';
  const rows = safe.map((change) => ({
    heading: tableHead(['Where', 'Change', 'Why']),
    text: tableRow(cellsOf(change, link)),
    priority: PRIORITY.safeChanges,
    omitted: { noun: 'schema change', count: 1 },
  }));
  return behindFold(count(safe.length, 'safe change') + details, rows);
}

export function weakeningSections(weakenings: Weakening[], link: Linker): Section[] {
  return weakenings.map(({ summary, at }) => {
    const where = at && `${linked(code(`${at.file}:${at.line}`), link(at.file, at.line, 'head'))}: `;
    return {
      heading: '#### Weaker checks\n',
      text: `- ${where ?? ''}${prose(summary)}`,
      priority: PRIORITY.notes,
      omitted: { noun: 'weaker check', count: 1 },
    };
  });
}

/** One line, which opens to a list. It is open if values would be lost. */
export function leafSections(hazards: LeafHazard[], link: Linker): Section[] {
  const items = hazards.map(({ table, column, effect, losesData, at }) => ({
    text: `- ${linked(code(`${table}.${column}`), link(at.file, at.line, 'head'))}: Leaf ${prose(effect)}.`,
    priority: losesData ? PRIORITY.notes : PRIORITY.findings,
    omitted: { noun: 'Leaf warning', count: 1 },
  }));
  const title = `⚠️ ${describeLeafHazards(hazards)}`;
  if (!hazards.some(({ losesData }) => losesData)) return behindFold(title, items);
  return items.map((item) => ({ ...item, heading: `**${title}**\n` }));
}
