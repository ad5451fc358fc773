import { type ColumnType, describeType } from '../model/column-type.ts';
import { ENGINE_NAMES, type Engine } from '../model/engine.ts';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';
import { type Column, columnOf, conventionalName, type Table } from '../model/table.ts';
import { grouped, list, quote } from '../text/words.ts';

/** Something that some engines cannot build. `problem` continues a sentence that starts with their names. */
interface Obstacle {
  engines: Engine[];
  at: Position;
  problem: string;
  help: string;
}

const BOTH_MYSQLS: Engine[] = ['mysql', 'mariadb'];
const ROW_BYTES = 65_535;
const PAGE_BYTES = 8126;
const KEY_BYTES = 3072;

/** An error if the configured engine is affected, a warning if none is configured, and otherwise nothing. */
export function checkEngineLimits(table: Table, engine: Engine | undefined, report: Report): void {
  const obstacles = [...table.columns.flatMap((column) => columnObstacle(column, table) ?? []), ...keyObstacles(table)];
  for (const { engines, at, problem, help } of [...obstacles, ...rowObstacles(table)]) {
    if (engine === undefined) {
      const message = `${list(engines.map((name) => ENGINE_NAMES[name]))} cannot ${problem}`;
      report('schema/portability', at, message, `${help} Or set engine in schemagate.yml to the one you run.`);
    } else if (engines.includes(engine)) {
      report('schema/engine-limit', at, `${ENGINE_NAMES[engine]} cannot ${problem}`, help);
    }
  }
}

function columnObstacle({ type, at, default: value }: Column, table: Table): Obstacle | undefined {
  const tooLarge = (help: string): Obstacle => ({
    engines: BOTH_MYSQLS,
    at,
    problem: `build ${describeType(type)}`,
    help,
  });
  if (type.kind === 'char' && type.length > 255) return tooLarge('A char holds 255 characters at most: use a string.');
  if (type.kind === 'string' && type.length > 16_383)
    return tooLarge('A string holds 16,383 characters at most: use text.');
  if (type.kind === 'decimal' && (type.precision > 65 || type.scale > 30))
    return tooLarge('Stay within 65 digits and 30 places.');
  // The rest are limits of Leaf's builder or of its case-blind collation. Tables with a CSV file have neither.
  if (table.dataFile) return undefined;
  const onlyOn = (engines: Engine[]): Obstacle => ({
    engines,
    at,
    problem: `build Leaf's type ${type.kind}`,
    help: 'Use another type.',
  });
  if (type.kind === 'boolean' && value?.kind === 'value' && /^(t|f|true|false|y|n|yes|no|on|off)$/i.test(value.value)) {
    const problem = `take the text ${quote(value.value)}, which Leaf passes on, for a boolean`;
    return { engines: ['sqlite', ...BOTH_MYSQLS], at: value.at, problem, help: 'Write true or false, without quotes.' };
  }
  if (type.kind === 'set') return onlyOn(['sqlite', 'postgres']);
  if (type.kind === 'vector') return onlyOn(['sqlite']);
  if (type.kind === 'tsvector') return onlyOn(['sqlite', ...BOTH_MYSQLS]);
  if (type.kind === 'enum' && new Set(type.values.map((value) => value.toLowerCase())).size < type.values.length) {
    return {
      engines: BOTH_MYSQLS,
      at,
      problem: 'tell apart enum values that differ only in letter case',
      help: 'Keep one.',
    };
  }
  return undefined;
}

function* keyObstacles(table: Table): Generator<Obstacle> {
  const keys = [{ name: '', at: undefined, columns: table.primaryKey, unique: true }, ...table.indexes];
  for (const key of keys) {
    const columns = key.columns.flatMap((name) => columnOf(table, name) ?? []);
    const at = key.at ?? columns[0]?.at ?? table.at;
    const long = columns.find(({ type }) => ['text', 'json', 'jsonb', 'binary'].includes(type.kind));
    // MariaDB hashes a long unique key and shortens a lone index, but does neither for a primary key.
    const engines: Engine[] = key.name && (key.unique || columns.length === 1) ? ['mysql'] : BOTH_MYSQLS;
    if (long) {
      const problem = `index ${long.name}, because it is ${describeType(long.type)}`;
      yield {
        engines: long.type.kind === 'json' ? ['postgres', ...engines] : engines,
        at,
        problem,
        help: 'Make it a string.',
      };
    } else if (columns.reduce((sum, column) => sum + bytesOf(column.type), 0) > KEY_BYTES) {
      yield { engines, at, problem: `index more than ${KEY_BYTES / 4} characters`, help: 'Shorten the columns.' };
    }
    const isConventional = key.name === conventionalName(table.name, key.columns, key.unique ? 'unique' : 'index');
    if (!table.dataFile && isConventional && key.name.length > 64) {
      const problem = `take the name that Leaf gives this index, ${key.name}, which is longer than 64 characters`;
      yield { engines: BOTH_MYSQLS, at, problem, help: 'Name the index yourself, as in index: short_name.' };
    }
  }
}

function* rowObstacles(table: Table): Generator<Obstacle> {
  const types = table.columns.map((column) => column.type);
  const overflow = rowOverflow(types);
  // A single column that is too long has a finding of its own.
  if (!overflow || types.some((type) => bytesOf(type) > ROW_BYTES - 3)) return;
  const problem = `hold a row of ${table.name}: it takes ${grouped(overflow.bytes)} bytes or more, and the limit is ${grouped(overflow.limit)}`;
  yield {
    engines: BOTH_MYSQLS,
    at: table.at,
    problem,
    help: 'Make some strings text, which is stored apart from the row.',
  };
}

/** MySQL limits a whole row, and InnoDB the part of it that stays in its page, where a long value leaves a pointer. */
export function rowOverflow(types: ColumnType[]): { bytes: number; limit: number } | undefined {
  const isStoredApart = (type: ColumnType): boolean =>
    bytesOf(type) > 255 || ['text', 'untyped', 'json', 'jsonb', 'binary'].includes(type.kind);
  const sum = (size: (type: ColumnType) => number): number => types.reduce((total, type) => total + size(type), 0);
  const sizes = [
    { bytes: sum((type) => bytesOf(type) + ('length' in type ? 2 : 0)), limit: ROW_BYTES },
    {
      bytes: sum((type) => (isStoredApart(type) ? 41 : bytesOf(type) + ('length' in type ? 1 : 0))),
      limit: PAGE_BYTES,
    },
  ];
  return sizes.find(({ bytes, limit }) => bytes > limit);
}

/** The most that a value takes up within a row, at four bytes a character; for types other than text, the least. */
function bytesOf(type: ColumnType): number {
  if (type.kind === 'char' || type.kind === 'string') return 4 * type.length;
  if (type.kind === 'integer') return type.bytes;
  return type.kind === 'boolean' || type.kind === 'enum' ? 1 : type.kind === 'text' ? 10 : 3;
}
