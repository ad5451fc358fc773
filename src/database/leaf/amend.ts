import { definitionOf } from '../../formats/leaf/methods.ts';
import { type Part, partsOf, stateOf } from '../../formats/leaf/parts.ts';
import { inlineKey, parseState } from '../../formats/leaf/state.ts';
import { UNTYPED } from '../../model/column-type.ts';
import { TODAYS_APP } from '../../model/leaf-app.ts';
import { columnNames, columnOf, conventionalName, type Table } from '../../model/table.ts';
import { compareShapes } from '../engine/compare-shapes.ts';
import { claimsFrom } from '../history/claims.ts';
import type { HistoryEntry } from '../history/entry.ts';
import { ofKind } from '../history/entry.ts';
import { declare } from '../plan/declare.ts';
import { overlay } from '../plan/overlay.ts';
import type { Session } from '../session/session.ts';
import { type ColumnShape, columnIn, LEAF_HISTORY, type TableShape } from '../shape/shape.ts';
import type { TableChange } from '../shape/table-change.ts';
import { copiesOf, nextCopy, replaceCopies } from './copies.ts';
import { addRow, replaceRows, rowsOf } from './history-table.ts';

// A rollback deletes the records that its batch gave Leaf. But Leaf may have added newer ones since, or have none that
// is older. Either way it would take the undone change as applied, so its newest record is made to fit the table.

/** The table whose records are amended. */
interface Subject {
  session: Session;
  shape: TableShape;
  /** The columns that the entries were about. No other is judged. */
  touched: Set<string>;
  /** Its schema file as it is now. */
  file?: Table;
}

/** `entries` have just been undone, or done again. */
export async function amendLeafRecords(session: Session, entries: HistoryEntry[], files: Table[]): Promise<void> {
  if (!session.writer) return;
  for (const shape of session.tables.values()) {
    const own = entries.filter(
      ({ table, step }) => table === shape.name || (step.kind === 'rename' && step.from === shape.name),
    );
    const touched = new Set(columnsTouchedBy(own, session));
    if (touched.size === 0) continue;
    const subject = { session, shape, touched, file: files.find(({ name }) => name === shape.name) };
    const steps = own.flatMap(({ step }) => (step.kind === 'leaf' ? step : []));
    await session.atomically(async () => {
      await amendRows(
        subject,
        steps.some(({ added }) => added !== null),
      );
      await amendCopies(
        subject,
        steps.some(({ copies }) => copies),
      );
    });
  }
}

function columnsTouchedBy(entries: HistoryEntry[], { dialect }: Session): string[] {
  const steps = ofKind(entries, 'reshape')
    .toSorted((a, b) => a.id - b.id)
    .map(({ step }) => step);
  // From first to last too, since `reset` drops a table in one step and makes it in another.
  const spans = [...steps, { before: steps[0]?.before, after: steps.at(-1)?.after }];
  return [
    ...ofKind(entries, 'rename').flatMap(({ step }) => step.columns.flat()),
    ...spans.flatMap(({ before, after }) =>
      before && after ? columnsOfChange(compareShapes(before, after, dialect)) : [],
    ),
  ];
}

function columnsOfChange(change: TableChange | undefined): string[] {
  if (!change) return [];
  const { columns, indexes } = change;
  return [
    ...columnNames({ columns: [...columns.added, ...columns.removed, ...columns.changed.map(({ to }) => to)] }),
    ...[...indexes.added, ...indexes.removed].flatMap((index) => (index.columns.length === 1 ? index.columns : [])),
  ];
}

async function amendRows(subject: Subject, wasRecorded: boolean): Promise<void> {
  const { session, shape } = subject;
  if (!session.tables.has(LEAF_HISTORY)) return;
  const rows = await rowsOf(session, shape.name);
  const state = await amended(
    subject,
    rows.map(([, , schema]) => schema as string),
    wasRecorded,
  );
  if (state === undefined) return;
  const newest = rows.at(-1);
  if (newest) await replaceRows(session, [], [newest.with(2, state)]);
  else await addRow(session, shape.name, state);
}

async function amendCopies(subject: Subject, wasRecorded: boolean): Promise<void> {
  const { session, shape } = subject;
  const copies = copiesOf(session, shape.name);
  const state = await amended(
    subject,
    copies.map((copy) => copy.state),
    wasRecorded,
  );
  if (state !== undefined)
    replaceCopies(session, shape.name, [], [{ ...(copies.at(-1) ?? nextCopy([], state)), state }]);
}

/** What the newest of these states has to become. Nothing if it can stay, or if Leaf has no interest in the table. */
async function amended(subject: Subject, states: string[], wasRecorded: boolean): Promise<string | undefined> {
  const { shape, touched, file } = subject;
  const newest = states.at(-1) ?? (wasRecorded ? file?.leafState : undefined);
  const read = (state: string): Promise<Part[] | undefined> => partsOf(shape.name, state, file?.leafApp ?? TODAYS_APP);
  const parts = newest === undefined ? undefined : await read(newest);
  if (newest === undefined || !parts) return undefined;

  const isTouched = (part: Part): boolean => columnNames(part.table).some((name) => touched.has(name));
  const kept = parts.filter((part) => !isTouched(part) || fits(part, subject));
  const lacking = (): ColumnShape[] =>
    shape.columns.filter(({ name }) => touched.has(name) && !kept.some(({ table }) => columnOf(table, name)));
  if (states.length > 0 && kept.length === parts.length && lacking().length === 0) return undefined;

  // A definition that differs from the file's in a mere word makes Leaf rebuild the column, so theirs come first.
  for (const state of [file?.leafState ?? [], ...states.toReversed()].flat()) {
    if (lacking().length === 0) break;
    const isNeeded = ({ table }: Part): boolean => lacking().some(({ name }) => columnNames(table).includes(name));
    kept.push(...((await read(state)) ?? []).filter((part) => isNeeded(part) && fits(part, subject)));
  }
  return stateOf([...kept, ...lacking().map((column) => describe(column, subject))], parseState(newest));
}

/** Whether the table has the part as it is written. */
function fits({ key, table }: Part, { session: { dialect }, shape }: Subject): boolean {
  if (key !== 'columns') return table.columns.every(({ name }) => columnIn(shape, name));
  const lacksIndex = (name: string): boolean =>
    indexKindsOf(name, shape).some((kind) => !table.indexes.some(({ unique }) => unique === (kind === 'unique')));
  const wanted = overlay(shape, declare(table, dialect), undefined, dialect).shape;
  return !compareShapes(shape, wanted, dialect) && !columnNames(table).some(lacksIndex);
}

function indexKindsOf(column: string, { name, indexes }: TableShape): ('unique' | 'index')[] {
  const exists = (kind: 'unique' | 'index'): boolean =>
    indexes.some((index) => index.name === conventionalName(name, [column], kind));
  return (['unique', 'index'] as const).filter(exists);
}

/** A definition for a column that no file or record has as it is. */
function describe(column: ColumnShape, { session, shape }: Subject): Omit<Part, 'table'> {
  const { name } = column;
  const claim = claimsFrom(session.history.standing)
    .get(shape.name)
    ?.columns.find((own) => own.name === name);
  const type = claim?.type ?? session.dialect.types.typeOf(column) ?? UNTYPED;
  const definition = {
    ...definitionOf(type),
    nullable: column.nullable || undefined,
    default: column.default && 'value' in column.default ? column.default.value : undefined,
    ...Object.fromEntries(indexKindsOf(name, shape).map((kind) => [kind, true])),
  };
  return { key: 'columns', text: `${inlineKey(name)}: ${JSON.stringify(definition)}` };
}
