import type { CellChange, LeafHazard, RowChanges } from '../model/change.ts';
import { type AssessedChange, type Comparison, describeRowCounts, RISKS, type RowExample } from '../model/change.ts';
import { describeType } from '../model/column-type.ts';
import type { Finding, Totals } from '../model/finding.ts';
import { isOld, totalsOf } from '../model/finding.ts';
import { groupBy } from '../model/groups.ts';
import type { Column } from '../model/table.ts';
import { count, grouped, list, shorten } from '../text/words.ts';
import { FORMAT_DEFINITIONS } from '../values/text-formats.ts';

// Phrases that the text and Markdown reports share.

const CELL_CHARACTERS = 80;

export function describeLeafHazards({ length }: LeafHazard[]): string {
  return `php leaf db:migrate gets ${count(length, 'edit')} wrong. Run schemagate migrate first, on laptops too.`;
}

export const FIXABLE = '"schemagate fix" can do this.';

/** A finding as one paragraph, for places that cannot keep its help apart. */
export function fullMessage({ message, help, more, edits }: Finding): string {
  return [`${message}.`, help, edits && FIXABLE, more && describeMore(more)].filter(Boolean).join(' ');
}

export function describeMore(more: number): string {
  return `${grouped(more)} more ${more === 1 ? 'row has' : 'rows have'} this fault.`;
}

export function describeTotals({ errors, warnings }: Totals): string {
  const parts = [errors > 0 && count(errors, 'error'), warnings > 0 && count(warnings, 'warning')];
  return parts.filter(Boolean).join(', ') || 'no findings';
}

/** The totals, with the findings that the base has too set apart. */
export function describeFindings(findings: Finding[]): string {
  const [old, fresh] = [findings.filter(isOld), findings.filter((finding) => !isOld(finding))];
  if (old.length === 0) return describeTotals(totalsOf(fresh));
  const news = fresh.length > 0 ? `new: ${describeTotals(totalsOf(fresh))}` : 'no new findings';
  return `${describeTotals(totalsOf(findings))} (${news})`;
}

export function describeChanges({ changes: all, rows, notes }: Comparison): string {
  const changes = all.filter(({ kind }) => kind !== 'remove-rows');
  const byRisk = RISKS.toReversed().flatMap((risk) => {
    const number = changes.filter((change) => change.risk === risk).length;
    return number > 0 ? [`${grouped(number)} ${risk}`] : [];
  });
  const sum = (kind: RowExample['kind']): number => rows.reduce((total, table) => total + table[kind], 0);
  const counts = { added: sum('added'), removed: sum('removed'), changed: sum('changed') };
  const rowCount = counts.added + counts.removed + counts.changed;
  const parts = [
    changes.length > 0 && `${count(changes.length, 'schema change')} (${byRisk.join(', ')})`,
    rowCount > 0 && `${count(rowCount, 'row change')} (${describeRowCounts(counts)})`,
  ];
  return (
    parts.filter(Boolean).join(' and ') || (notes.length > 0 ? 'No changes in what could be compared' : 'No changes')
  );
}

/** `removes all 5 rows of Country`. `show` spells a table's name. */
export function describeEmptied(tables: RowChanges[], show: (name: string) => string): string {
  const parts = tables.map(({ table, removed, before }) => {
    const rows =
      removed === before && before > 1
        ? `all ${count(before, 'row')}`
        : `${grouped(removed)} of ${count(before, 'row')}`;
    return `${rows} of ${show(table)}`;
  });
  return `removes ${list(parts, 'and', 4)}`;
}

/** `old → new`, or the one side that exists. */
export function describeCell(cell: Omit<CellChange, 'column'>, show: (text: string) => string): string {
  const start = cell.old && cell.new ? startOfExcerpt(cell.old, cell.new) : 0;
  const excerpt = (value: string): string => shorten(start > 0 ? `…${value.slice(start)}` : value, CELL_CHARACTERS);
  return [cell.old, cell.new]
    .flatMap((value) => (value === undefined ? [] : [value === null ? 'NULL' : show(excerpt(value))]))
    .join(' → ');
}

/** Long values are shown from just before their first difference. */
function startOfExcerpt(old: string, changed: string): number {
  if (Math.max(old.length, changed.length) <= CELL_CHARACTERS) return 0;
  let common = 0;
  while (common < old.length && old[common] === changed[common]) common++;
  const start = Math.max(common - CELL_CHARACTERS / 2, 0);
  return /[\udc00-\udfff]/.test(old.charAt(start)) ? start - 1 : start;
}

/** Changes come worst first, so their tables do too. */
export function byTable(changes: AssessedChange[]): Map<string, AssessedChange[]> {
  return groupBy(changes, (change) => change.table);
}

/** A column's rules, one phrase each. `show` spells a user's text. */
export function describeRules(
  { rules = {}, type }: Pick<Column, 'rules' | 'type'>,
  show: (text: string) => string,
): string[] {
  const { list: items, pattern, format, min, max, minLength, uniquePerFile } = rules;
  const phrases = [
    minLength !== undefined && `at least ${count(minLength, 'character')}`,
    uniquePerFile && 'unique within each file',
    items && `a list separated by ${show(items.separator)}`,
    items && items.item !== type && `items of ${show(describeType(items.item))}`,
    format && FORMAT_DEFINITIONS[format].noun,
    pattern && `matches ${show(pattern.source)}`,
    min !== undefined && `at least ${show(min)}`,
    max !== undefined && `at most ${show(max)}`,
  ];
  return phrases.filter((phrase) => typeof phrase === 'string');
}
