import { grouped } from '../text/words.ts';
import type { Position } from './position.ts';
import type { Table } from './table.ts';

/** In rising order: can fail on existing rows; breaks readers or writers; loses data. */
export const RISKS = ['safe', 'risky', 'breaking', 'destructive'] as const;

export type Risk = (typeof RISKS)[number];

export function riskRank(risk: Risk | 'none'): number {
  return (RISKS as readonly string[]).indexOf(risk);
}

export function worstRisk(changes: readonly { risk: Risk }[]): Risk | 'none' {
  return RISKS.findLast((risk) => changes.some((change) => change.risk === risk)) ?? 'none';
}

/** One difference between two schemas, as a reviewer needs it. */
export interface AssessedChange {
  table: string;
  column?: string;
  kind: string;
  risk: Risk;
  /** What changes, such as `type string(60) → string(40)`. */
  summary: string;
  reason: string;
  /** What the CSV rows say about it. */
  evidence?: string;
  hint?: string;
  from?: string;
  to?: string;
  at: Position;
  /** Which revision `at` refers to: what is removed has a place only in the base. */
  side: 'base' | 'head';
  /** The schema no longer demands of the rows what it did. */
  weakens?: boolean;
}

export interface CellChange {
  column: string;
  old?: string | null;
  new?: string | null;
}

export interface RowExample {
  kind: 'added' | 'removed' | 'changed';
  /** The place in the head, or in the base for a removed row. */
  file: string;
  line: number;
  key?: string;
  /** The canonical values: of the cells that change, or of the whole row besides its key. */
  cells: CellChange[];
  /** Every cell as the file spells it. Only one that changes has both `old` and `new`. */
  written: CellChange[];
}

/** How one column changes across many rows. */
export interface ColumnSummary {
  column: string;
  rows: number;
  /** The changes that many rows share, as the files spell them, commonest first. */
  common: { old: string | null; new: string | null; rows: number }[];
}

export interface RowChanges {
  table: string;
  files: { base: string; head: string };
  /** How many rows the base has. */
  before: number;
  added: number;
  removed: number;
  changed: number;
  /** The columns that rows are matched by, and one that names a row to a reader. */
  key: string[];
  label?: string;
  examples: RowExample[];
  /** For many changed rows: the columns that change in the first `rows` of them. */
  summary?: { rows: number; columns: ColumnSummary[] };
}

/** A change after which less is checked than before. */
export interface Weakening {
  summary: string;
  /** In the head. */
  at?: Position;
}

/** An edit that Leaf's own migrator gets wrong. */
export interface LeafHazard {
  table: string;
  column: string;
  /** It continues the sentence "Leaf". */
  effect: string;
  losesData?: boolean;
  /** In the head. */
  at: Position;
}

/** Everything that differs between a base revision and the work tree. */
export interface Comparison {
  /** The base's commit. */
  base: string;
  changes: AssessedChange[];
  rows: RowChanges[];
  weakenings: Weakening[];
  leafHazards: LeafHazard[];
  /** What could not be compared, and why. */
  notes: string[];
  /** Whether something that cannot be read may hide a change with a risk. */
  isBlind: boolean;
  /** The head's tables, and those of the base that it drops. */
  tables: Table[];
  /** The migration for the configured engine. */
  sql?: { engine: string; statements: string[] };
}

export function hasChanges(comparison: Comparison | undefined): boolean {
  return comparison !== undefined && comparison.changes.length + comparison.rows.length > 0;
}

export function describeRowCounts(counts: Pick<RowChanges, 'added' | 'removed' | 'changed'>): string {
  return (['added', 'removed', 'changed'] as const)
    .flatMap((kind) => (counts[kind] > 0 ? [`${grouped(counts[kind])} ${kind}`] : []))
    .join(', ');
}

/** The tables that stay, and lose more than half of their rows. */
export function mostlyEmptied({ rows, changes }: Comparison): RowChanges[] {
  const isDropped = (table: string): boolean =>
    changes.some((change) => change.table === table && change.kind === 'drop-table');
  return rows.filter(({ table, removed, before }) => removed * 2 > before && !isDropped(table));
}
