import { UNTYPED } from '../../model/column-type.ts';
import type { Report } from '../../model/finding.ts';
import type { LeafApp } from '../../model/leaf-app.ts';
import { LIMITS } from '../../model/limits.ts';
import { columnOf, type SeedRow, type Seeds, type SeedValue, type Table } from '../../model/table.ts';
import { grouped } from '../../text/words.ts';
import { child, type Entry, entriesOf, entryOf, itemsOf, type Node, nameOf, numberOf } from '../../yaml/nodes.ts';
import { helpForCollection, readFlag, readLiteral } from './scalars.ts';

export function readSeeds(table: Table, { at, value }: Entry, app: LeafApp, report: Report): Seeds | undefined {
  if (entriesOf(value).length === 0 || entriesOf(value).some((entry) => entry.value.kind === 'rejected'))
    return undefined;
  const count = numberOf(value, 'count') ?? 1;
  if (count > LIMITS.seedRows) {
    const message = `count is above the limit of ${grouped(LIMITS.seedRows)} rows`;
    report(
      'seed/structure',
      child(value, 'count')?.at ?? at,
      message,
      'Lower it, and run seed several times for more.',
    );
  }

  const data = entryOf(value, 'data');
  const model = nameOf(value, 'model');
  const isList = data?.value.kind === 'list' && data.value.items.length > 0;
  const maps = itemsOf(data?.value);
  const rows = model
    ? []
    : maps
        .filter((map) => entriesOf(map).length > 0)
        .map((map) => readRow(table, map, isList ? map.at : (data?.at ?? at), app, report));
  if (rows.length === 0 && count > 0 && maps.every((map) => map.kind !== 'rejected')) {
    const message = 'these seeds come from a PHP model, which Schemagate cannot run';
    report('seed/model', model?.at ?? at, message, "seed makes up rows from the columns' names and types instead.");
  }
  return {
    at,
    rows,
    repeat: isList && !model ? 1 : count,
    isList: isList && !model,
    truncate: readFlag(value, 'truncate', report) === true,
    locale: nameOf(value, 'locale'),
  };
}

function readRow(table: Table, map: Node, at: SeedRow['at'], app: LeafApp, report: Report): SeedRow {
  return { at, values: entriesOf(map).map((entry) => readValue(table, entry, app, report)) };
}

function readValue(table: Table, { key, at, value }: Entry, app: LeafApp, report: Report): SeedValue {
  const place = { column: key, columnAt: at, at: value.at };
  if (value.kind !== 'scalar') {
    report('seed/value', value.at, `Leaf cannot insert a ${value.kind} into ${key}`, helpForCollection(value));
    return { ...place, text: null, isRejected: true };
  }
  if (value.value === null) return { ...place, text: null };
  const text = readLiteral(value, columnOf(table, key)?.type ?? UNTYPED, 'seed/value', app, report);
  return text === undefined ? { ...place, text: null, isRejected: true } : { ...place, text };
}
