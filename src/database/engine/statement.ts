import { shorten } from '../../text/words.ts';

/** What a statement does to an application that uses the table. */
const HAZARDS = {
  'locks out all': 'blocks reads and writes until the lock is released',
  'locks out writers': 'blocks writes until the lock is released',
  scans: 'blocks writes while it goes through every row',
  rewrites: 'rewrites the table, and blocks writes meanwhile',
  'rewrites online': 'rewrites the table, while writes go on',
};

export type Hazard = keyof typeof HAZARDS;

/** Plain SQL takes no longer on a large table than on a small one, or blocks nobody. */
export type Statement = string | { sql: string; hazard: Hazard; label?: string };

export function withHazard(hazard: Hazard | false | undefined, sql: string): Statement {
  return hazard ? { sql, hazard } : sql;
}

export function sqlOf(statement: Statement): string {
  return typeof statement === 'string' ? statement : statement.sql;
}

/** As a report lists it: the hazard is a remark above the SQL. */
export function linesOf(statement: Statement): string[] {
  return typeof statement === 'string' ? [statement] : [`-- Hazard: ${HAZARDS[statement.hazard]}`, statement.sql];
}

/** Statements that go before and after some work. */
export interface Around {
  before: Statement[];
  after: Statement[];
}

export const NOTHING_AROUND: Around = { before: [], after: [] };

/** What the progress bar calls it. */
export function labelOf(statement: Statement): string {
  return (typeof statement !== 'string' && statement.label) || shorten(sqlOf(statement).replace(/\s+/g, ' '));
}
