import { ENGINE_NAMES, type Engine } from '../model/engine.ts';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';
import { conventionalName, type Table } from '../model/table.ts';
import { quote } from '../text/words.ts';

interface Named {
  name: string;
  at: Position;
}

export const RESERVED_TABLE = /^(_schemagate|sqlite_|leaf_schema_history$)/i;
const POSTGRES_SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

export function checkNames(tables: Table[], engine: Engine | undefined, report: Report): void {
  checkDistinct('table', tables, report);
  // SQLite and PostgreSQL keep a database's tables and indexes in one namespace. MySQL has one per table.
  const isPerTable = engine === 'mysql' || engine === 'mariadb';
  const shared = new Map<string, Named>(tables.map((table) => [table.name.toLowerCase(), table]));
  for (const table of tables) {
    checkName('table', table, engine, report);
    if (RESERVED_TABLE.test(table.name))
      report('schema/name', table.at, `the name ${table.name} is reserved`, 'Rename the table.');
    checkDistinct('column', table.columns, report);
    checkDistinct('index', table.indexes, report, isPerTable ? undefined : shared);
    for (const column of table.columns) checkName('column', column, engine, report);
    for (const index of table.indexes) {
      const isOwnName = index.name !== conventionalName(table.name, index.columns, index.unique ? 'unique' : 'index');
      if (isOwnName) checkName('index', index, engine, report);
    }
  }
}

function checkDistinct(noun: string, items: Named[], report: Report, seen = new Map<string, Named>()): void {
  for (const item of items) {
    const first = seen.get(item.name.toLowerCase());
    if (!first) {
      seen.set(item.name.toLowerCase(), item);
      continue;
    }
    const place = first.at.file === item.at.file ? `on line ${first.at.line}` : `in ${first.at.file}`;
    const message =
      first.name === item.name
        ? `the ${noun} name ${item.name} is already used ${place}`
        : `the ${noun} ${item.name} differs from ${first.name} ${place} only in letter case, which databases ignore`;
    const orSplit = noun === 'table' ? ' If they belong to different apps, run once per app with --root.' : '';
    report('schema/duplicate-name', item.at, message, `Rename one of them.${orSplit}`);
  }
}

function checkName(noun: string, { name, at }: Named, engine: Engine | undefined, report: Report): void {
  const problem = nameProblem(name, noun === 'column', engine);
  if (problem) report('schema/name', at, `the ${noun} name ${quote(name)} ${problem}`, 'Rename it.');
}

/** Why a database would refuse or alter the name, if one would. */
export function nameProblem(name: string, isColumn: boolean, engine?: Engine): string | undefined {
  const runs = (...engines: Engine[]): boolean => engine === undefined || engines.includes(engine);
  const mysql = ENGINE_NAMES[engine ?? 'mysql'];
  if (name.trim() === '') return 'is empty';
  if (/\p{Cc}/u.test(name)) return 'holds a control character';
  if (runs('postgres') && Buffer.byteLength(name) > 63) return 'is longer than 63 bytes, where PostgreSQL cuts it';
  if (runs('postgres') && isColumn && POSTGRES_SYSTEM_COLUMNS.includes(name)) return 'is taken by PostgreSQL';
  if (!runs('mysql', 'mariadb')) return undefined;
  if (name.length > 64) return `is longer than the 64 characters that ${mysql} allows`;
  if (name.endsWith(' ')) return `ends in a space, which ${mysql} refuses`;
  return /[\ud800-\udfff]/.test(name)
    ? `holds an emoji or another character that ${mysql} refuses in names`
    : undefined;
}
