import { describeType } from '../model/column-type.ts';
import type { Engine } from '../model/engine.ts';
import { ENGINE_NAMES, ENGINES } from '../model/engine.ts';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';
import type { Column, Index, Table } from '../model/table.ts';
import { columnsOf, hasConventionalName } from '../model/table.ts';
import { grouped, list, quote } from '../text/words.ts';
import type { EngineTraits, KeyKind } from './engine-traits.ts';
import { ENGINE_TRAITS } from './engine-traits.ts';
import { bytesOf, ROW_BYTES, rowOverflow } from './row-size.ts';

/** Something that a table asks of an engine. `problem` continues the sentence "MySQL cannot". */
interface Demand {
  exceeds(traits: EngineTraits): boolean;
  at: Position;
  problem: string;
  help: string;
}

/** An error if the configured engine is affected, a warning if none is configured, and otherwise nothing. */
export function checkEngineLimits(table: Table, engine: Engine | undefined, report: Report): void {
  for (const { exceeds, at, problem, help } of demandsOf(table)) {
    const engines = ENGINES.filter((candidate) => exceeds(ENGINE_TRAITS[candidate]));
    if (engine === undefined && engines.length > 0) {
      const message = `${list(engines.map((name) => ENGINE_NAMES[name]))} cannot ${problem}`;
      report('schema/portability', at, message, `${help} Or set engine in schemagate.yml to the one you run.`);
    } else if (engine !== undefined && engines.includes(engine)) {
      report('schema/engine-limit', at, `${ENGINE_NAMES[engine]} cannot ${problem}`, help);
    }
  }
}

/** Where a table asks for what one of these engines cannot build. */
export function placesBeyond(engines: Engine[], table: Table): Position[] {
  const unmet = [...demandsOf(table)].filter(({ exceeds }) => engines.some((engine) => exceeds(ENGINE_TRAITS[engine])));
  return unmet.map(({ at }) => at);
}

function* demandsOf(table: Table): Generator<Demand> {
  const primaryKey = columnsOf(table, table.primaryKey);
  for (const column of table.columns) yield* sizeDemands(column);
  yield keyDemand('primary', primaryKey, primaryKey[0]?.at ?? table.at);
  for (const index of table.indexes) yield keyDemand(kindOf(index), columnsOf(table, index.columns), index.at);
  yield* rowDemands(table);
  // The rest are limits of Leaf's builder or of its collation. Tables with a CSV file have neither.
  if (table.dataFile) return;
  for (const column of table.columns) yield* leafDemands(column);
  for (const { name, at } of table.indexes.filter((index) => hasConventionalName(table, index))) {
    yield {
      exceeds: ({ mostIndexNameLength }) => name.length > mostIndexNameLength,
      at,
      problem: `take the name that Leaf gives this index, ${name}, which is longer than 64 characters`,
      help: 'Name the index yourself, as in index: short_name.',
    };
  }
}

function* sizeDemands({ type, at }: Column): Generator<Demand> {
  const demand = (exceeds: Demand['exceeds'], help: string): Demand => ({
    exceeds,
    at,
    problem: `build ${describeType(type)}`,
    help,
  });
  if (type.kind === 'char') {
    yield demand((traits) => type.length > traits.mostCharLength, 'A char holds 255 characters at most: use a string.');
  } else if (type.kind === 'string') {
    yield demand(
      (traits) => type.length > traits.mostStringLength,
      'A string holds 16,383 characters at most: use text.',
    );
  } else if (type.kind === 'decimal') {
    yield demand(
      ({ mostDigits }) => type.precision > mostDigits.precision || type.scale > mostDigits.scale,
      'Stay within 65 digits and 30 places.',
    );
  }
}

function* leafDemands({ type, at, default: value, strayModifiers = [] }: Column): Generator<Demand> {
  for (const modifier of strayModifiers) {
    yield {
      exceeds: ({ getsStrayModifiers }) => getsStrayModifiers,
      at: modifier.at,
      problem: `create this column with ${modifier.name}, so Leaf fails on a new database`,
      help: `Remove ${modifier.name}.`,
    };
  }
  yield {
    exceeds: ({ lacksInLeaf }) => lacksInLeaf.includes(type.kind),
    at,
    problem: `build Leaf's type ${type.kind}`,
    help: 'Use another type.',
  };
  if (type.kind === 'boolean' && value?.kind === 'value' && /^(t|f|true|false|y|n|yes|no|on|off)$/i.test(value.value)) {
    yield {
      exceeds: ({ takesBooleanWords }) => !takesBooleanWords,
      at: value.at,
      problem: `take the text ${quote(value.value)}, which Leaf passes on, for a boolean`,
      help: 'Write true or false, without quotes.',
    };
  }
  if (type.kind === 'enum' && new Set(type.values.map((choice) => choice.toLowerCase())).size < type.values.length) {
    yield {
      exceeds: ({ isCaseSensitiveInLeaf }) => !isCaseSensitiveInLeaf,
      at,
      problem: 'tell apart enum values that differ only in letter case',
      help: 'Keep one.',
    };
  }
}

function kindOf({ unique, columns }: Index): KeyKind {
  if (unique) return 'unique';
  return columns.length === 1 ? 'single index' : 'composite index';
}

function keyDemand(kind: KeyKind, columns: Column[], at: Position): Demand {
  const long = columns.find(({ type }) => ['text', 'json', 'jsonb', 'binary'].includes(type.kind));
  if (long) {
    return {
      exceeds: ({ longKeys, indexesJson }) => !longKeys.includes(kind) || (long.type.kind === 'json' && !indexesJson),
      at,
      problem: `index ${long.name}, because it is ${describeType(long.type)}`,
      help: 'Make it a string.',
    };
  }
  const bytes = columns.reduce((sum, column) => sum + bytesOf(column.type), 0);
  return {
    exceeds: ({ longKeys, mostKeyBytes }) => !longKeys.includes(kind) && bytes > mostKeyBytes,
    at,
    problem: 'index more than 768 characters',
    help: 'Shorten the columns.',
  };
}

function* rowDemands(table: Table): Generator<Demand> {
  const types = table.columns.map((column) => column.type);
  const overflow = rowOverflow(types);
  // A single column that is too long has a finding of its own.
  if (!overflow || types.some((type) => bytesOf(type) > ROW_BYTES - 3)) return;
  yield {
    exceeds: ({ limitsRowSize }) => limitsRowSize,
    at: table.at,
    problem: `hold a row of ${table.name}: it takes ${grouped(overflow.bytes)} bytes or more, and the limit is ${grouped(overflow.limit)}`,
    help: 'Make some strings text, which is stored apart from the row.',
  };
}
