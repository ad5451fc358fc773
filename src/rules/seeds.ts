import type { Engine } from '../model/engine.ts';
import type { Report } from '../model/finding.ts';
import {
  type Column,
  columnNames,
  columnOf,
  needsValue,
  type SeedRow,
  type Seeds,
  type Table,
  uniqueKeys,
} from '../model/table.ts';
import { nearest, suggest } from '../text/suggest.ts';
import { count, list, quote } from '../text/words.ts';
import { LOCALES, localeChain } from '../tokens/locales.ts';
import { checkTokensInLeaf } from './leaf-tokens.ts';
import { checkSeedValue } from './seed-values.ts';

export function checkSeeds(table: Table, engine: Engine | undefined, report: Report): void {
  const { seeds } = table;
  if (!seeds || seeds.repeat === 0) return;
  if (isStarterLeftover(table, seeds)) {
    const unknown = (seeds.rows[0] as SeedRow).values
      .map((value) => value.column)
      .filter((name) => !columnOf(table, name));
    const message = `the seeds are left over from Leaf's starter file: ${table.name} has no ${list(unknown, 'or')}, so seeding it fails`;
    report('seed/starter', seeds.at, message, 'Remove the seeds, or write them for this table.');
    return;
  }
  if (seeds.locale && localeChain(seeds.locale.name).length === 0) {
    const { name, at } = seeds.locale;
    report(
      'seed/unknown-formatter',
      at,
      `Schemagate has no locale ${quote(name)}`,
      suggest(name, LOCALES, 'Use one such as fr_FR.'),
    );
  }

  if (table.leafApp) checkTokensInLeaf(seeds, table.leafApp, report);

  const constants = seeds.rows.map((row) => {
    checkColumnsOf(row, table, report);
    const known = row.values.flatMap((value) => {
      const column = columnOf(table, value.column);
      const constant = column && checkSeedValue(value, column, engine, report);
      return constant === undefined ? [] : [[value.column, constant] as const];
    });
    return new Map(known);
  });
  for (const key of uniqueKeys(table)) checkRepeats(key, seeds, constants, report);
}

/**
 * `g:schema` writes example seeds, and apps change the columns and never seed. That is one oversight, and no fault
 * in what the app does, so it gets one warning in place of an error for each column.
 */
function isStarterLeftover(table: Table, { rows, repeat, truncate }: Seeds): boolean {
  const values = rows.length === 1 && repeat === 5 && truncate ? (rows[0] as SeedRow).values : [];
  const starter = ['@faker.name', '@faker.uuid', '@tick.format:YYYY-MM-DD HH:mm:ss'];
  const isStarter = values.length === starter.length && values.every((value, index) => value.text === starter[index]);
  return isStarter && values.some((value) => !columnOf(table, value.column));
}

function checkColumnsOf(row: SeedRow, table: Table, report: Report): void {
  const given = new Set(row.values.map((value) => value.column));
  // seed points these at real parent rows.
  const related = new Set(table.relations.flatMap((relation) => relation.columns));
  const isOwed = (column: Column): boolean =>
    needsValue(column) && !given.has(column.name) && !related.has(column.name) && column.impliedBy !== 'relationships';
  const missing = new Set(table.columns.filter(isOwed).map((column) => column.name));
  const unknown = row.values.filter((value) => !columnOf(table, value.column));

  for (const { column, columnAt } of unknown) {
    // One unknown name and one missing one are a rename that the seeds did not follow.
    const renamed = table.columns.find(({ renamedFrom }) => renamedFrom?.name === column)?.name;
    const meant =
      renamed ?? nearest(column, missing) ?? (unknown.length === 1 && missing.size === 1 ? [...missing][0] : undefined);
    if (meant !== undefined) missing.delete(meant);
    const help =
      meant === undefined
        ? suggest(column, columnNames(table), 'Remove it, or add the column.')
        : `Did you mean ${meant}?`;
    report('seed/unknown-column', columnAt, `${table.name} has no column ${quote(column)}`, help);
  }
  if (missing.size > 0) {
    const message = `the seed has no value for ${list([...missing])}, which cannot be NULL`;
    report('seed/missing-column', row.at, message, 'Add a value, or give the column a default or nullable: true.');
  }
}

/** `constants` holds, for each row, the values that are the same on every run. */
function checkRepeats(key: string[], seeds: Seeds, constants: Map<string, string>[], report: Report): void {
  const firstLines = new Map<string, number>();
  seeds.rows.forEach((row, index) => {
    const parts = key.map((name) => constants[index]?.get(name));
    const at = row.values.find((value) => value.column === key[0])?.at;
    if (!at || parts.includes(undefined)) return;
    const subject = `${list(key)} must be unique, but ${quote(parts.join(', '))}`;
    const first = firstLines.get(parts.join('\0'));
    if (seeds.repeat > 1) {
      const message = `${subject} is inserted ${count(seeds.repeat, 'time')}`;
      report('seed/duplicate', at, message, "Use a token such as '@faker.unique.safeEmail', or set count: 1.");
    } else if (first !== undefined) {
      report('seed/duplicate', at, `${subject} is already seeded on line ${first}`, 'Change one of the two.');
    } else {
      firstLines.set(parts.join('\0'), at.line);
    }
  });
}
