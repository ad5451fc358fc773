import type { Comparison } from '../../model/change.ts';
import type { Finding, Gate } from '../../model/finding.ts';
import { isFailing, isOld } from '../../model/finding.ts';
import type { Review } from '../../model/result.ts';
import { count } from '../../text/words.ts';
import { changeDiagram } from '../change-diagram.ts';
import { asScript } from '../database-text.ts';
import { leafSections, riskSections, safeSections, weakeningSections } from './changes.ts';
import { fenced, folded, prose } from './escape.ts';
import { findingSections, oldSections, remarkSections } from './findings.ts';
import type { Section } from './fit.ts';
import type { Linker } from './links.ts';
import { PRIORITY } from './priorities.ts';
import { rowSections } from './row-grid.ts';

/** What fails the build, then what is at risk, then the rest, folded. */
export function reviewSections({ findings, comparison }: Review, gate: Gate, link: Linker): Section[] {
  if (!comparison) return findingSections(findings, link);
  const { changes, rows, notes, weakenings } = comparison;
  const [old, fresh] = [findings.filter(isOld), findings.filter((finding) => !isOld(finding))];
  const isUrgent = (finding: Finding): boolean => finding.severity === 'error' || isFailing(finding, gate);
  const oldAndFailing = old.filter((finding) => isFailing(finding, gate));
  return [
    ...findingSections(fresh.filter(isUrgent), link, 'To fix'),
    ...oldSections(oldAndFailing, link, true),
    ...notes.map(noteSection),
    ...weakeningSections(weakenings, link),
    ...riskSections(changes, link),
    ...leafSections(comparison.leafHazards, link),
    ...rows.flatMap((table) => rowSections(table, link)),
    ...remarkSections(
      fresh.filter((finding) => !isUrgent(finding)),
      link,
    ),
    ...safeSections(changes, link),
    ...oldSections(
      old.filter((finding) => !isFailing(finding, gate)),
      link,
      false,
    ),
    ...diagramSections(comparison),
    ...sqlSections(comparison),
  ];
}

function noteSection(note: string): Section {
  return { text: `> ⚠️ ${prose(note)}`, priority: PRIORITY.notes, omitted: { noun: 'note', count: 1 } };
}

function diagramSections({ changes, tables }: Comparison): Section[] {
  const diagram = changeDiagram(
    tables,
    changes.filter(({ kind }) => kind !== 'remove-rows'),
  );
  if (!diagram) return [];
  const title =
    diagram.omitted > 0
      ? `Diagram of the riskiest changes, without ${count(diagram.omitted, 'other changed table')}`
      : 'Diagram of the changes';
  return [{ text: folded(title, fenced('mermaid', diagram.text)), priority: PRIORITY.diagram, omitted: 'the diagram' }];
}

function sqlSections({ sql }: Comparison): Section[] {
  if (!sql || sql.statements.length === 0) return [];
  return [
    {
      text: folded(`SQL for ${sql.engine}`, fenced('sql', asScript(sql.statements))),
      priority: PRIORITY.sql,
      omitted: 'the SQL',
    },
  ];
}
