import { type ColumnType, describeType, hasCalendarDay, isNumeric } from '../model/column-type.ts';
import type { Engine } from '../model/engine.ts';
import type { Report } from '../model/finding.ts';
import type { Column, SeedValue } from '../model/table.ts';
import { quote } from '../text/words.ts';
import { HASH_LENGTH, toCell } from '../tokens/cell.ts';
import { inUtc } from '../tokens/dates.ts';
import { type FakerRecipe, type Recipe, recipeFor } from '../tokens/recipe.ts';
import { intendedToken, modernSpelling, TokenError, UnsupportedToken } from '../tokens/token.ts';
import { readerFor } from '../values/read.ts';
import { isFault, type ValueReader } from '../values/reading.ts';
import { rounded } from '../values/rounding.ts';
import { readRounded } from './rounding.ts';

/** Checks one seed value. Returns it in its canonical spelling if it is the same in every row. */
export function checkSeedValue(
  value: SeedValue,
  column: Column,
  engine: Engine | undefined,
  report: Report,
): string | undefined {
  if (value.isRejected) return undefined;
  const { text, at } = value;
  const reading = text === null ? nullFault(column) : readSeed(text, value, column, engine, report);
  if (typeof reading !== 'object') return reading;
  report('seed/value', at, `${column.name}: ${reading.message}`, reading.help ?? 'Change the value or the column.');
  return undefined;
}

interface Misfit {
  message: string;
  help?: string;
}

function nullFault({ nullable, autoIncrement }: Column): Misfit | undefined {
  if (nullable || autoIncrement) return undefined;
  return { message: 'the column cannot be NULL', help: 'Give a value, or add nullable: true.' };
}

function readSeed(
  text: string,
  value: SeedValue,
  column: Column,
  engine: Engine | undefined,
  report: Report,
): string | Misfit | undefined {
  const recipe = readRecipe(text, value, report);
  if (!recipe) return undefined;
  const read = readerFor(column.type, engine ?? 'postgres');
  if (recipe.kind !== 'literal' && recipe.kind !== 'tick') {
    const message = generatedMisfit(recipe, column, read);
    return message === undefined ? undefined : { message };
  }
  const reading =
    recipe.kind === 'tick'
      ? read(toCell(recipe.value, column.type) as string)
      : readRounded(recipe.value, value.at, column, read, report);
  if (!isFault(reading)) return reading;
  // The other helps speak of CSV cells.
  return reading.rule === 'csv/enum' ? reading : { message: reading.message };
}

function readRecipe(text: string, { at }: SeedValue, report: Report): Recipe | undefined {
  const modern = modernSpelling(text) ?? intendedToken(text);
  if (modern)
    report('leaf/old-spelling', at, `Leaf inserts ${quote(text)} as it stands`, `For a token, write '${modern}'`);
  if (/^@tick\b.*format[:(]\W*Y-m-d/.test(text)) {
    report('seed/token', at, "@tick formats with Day.js's letters, not PHP's", 'Write YYYY-MM-DD HH:mm:ss.');
    return undefined;
  }
  try {
    return recipeFor(text, inUtc(Date.now()));
  } catch (error) {
    if (!(error instanceof TokenError)) throw error;
    report(error instanceof UnsupportedToken ? 'seed/unknown-formatter' : 'seed/token', at, error.message, error.help);
    return undefined;
  }
}

function takesWords({ kind }: ColumnType): boolean {
  switch (kind) {
    case 'char':
    case 'string':
    case 'text':
    case 'set':
    case 'untyped':
    case 'point':
    case 'ip':
    case 'mac':
    case 'binary':
    case 'geometry':
    case 'geography':
    case 'vector':
    case 'tsvector':
      return true;
    case 'integer':
    case 'decimal':
    case 'float':
    case 'double':
    case 'date':
    case 'datetime':
    case 'timestamp':
    case 'time':
    case 'year':
    case 'boolean':
    case 'uuid':
    case 'json':
    case 'jsonb':
    case 'enum':
      return false;
  }
}

/** Why the token's values cannot go into the column. `seed` itself deals with those that only sometimes fail to. */
function generatedMisfit(recipe: Recipe, column: Column, read: ValueReader): string | undefined {
  const type = describeType(column.type);
  if (recipe.kind === 'faker') return fakerMisfit(recipe, column, read);
  if (recipe.kind !== 'hash' && recipe.kind !== 'randomString') return undefined;
  const length = recipe.kind === 'hash' ? HASH_LENGTH : recipe.length;
  return isFault(read('x'.repeat(length)))
    ? `@${recipe.kind} gives ${length} characters of text, which ${type} cannot hold`
    : undefined;
}

function fakerMisfit(
  { formatter, yields, args, optional }: FakerRecipe,
  column: Column,
  read: ValueReader,
): string | undefined {
  const { type } = column;
  if (optional && optional.chance < 1 && optional.otherwise === null && !column.nullable) {
    return 'optional gives NULL now and then, and the column cannot be NULL';
  }
  const isClash =
    yields === 'words' ? !takesWords(type) : yields === 'numbers' && (hasCalendarDay(type) || type.kind === 'uuid');
  if (isClash) return `${formatter} gives ${yields}, which ${describeType(type)} cannot hold`;
  if (formatter === 'uuid' && isFault(read('0a0a0a0a-0a0a-4a0a-8a0a-0a0a0a0a0a0a')))
    return `${describeType(type)} cannot hold a UUID`;
  if (formatter === 'numberBetween' || formatter === 'randomFloat') {
    const first = Number(formatter === 'randomFloat');
    const bounds = [args.number(first, 0), args.number(first + 1, Number.MAX_SAFE_INTEGER)];
    const nearestToZero = Math.min(Math.max(0, Math.min(...bounds)), Math.max(...bounds));
    const reading = isNumeric(type) ? read(String(Math.trunc(nearestToZero))) : undefined;
    return isFault(reading) ? `no number of this range fits: ${reading.message}` : undefined;
  }
  if (formatter !== 'randomElement') return undefined;
  const cells = args.list(0, []).flatMap((choice) => toCell(choice, type) ?? []);
  return cells.map((cell) => read(rounded(cell, type))).find(isFault)?.message;
}
