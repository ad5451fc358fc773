import { shorten } from '../../text/words.ts';
import { type ColumnInfo, keyOf, queryFor, type Reference, type RowsInfo } from '../contract.ts';
import { type Child, element } from './dom.ts';
import type { Row } from './pieces.ts';
import { itemsOf } from './select.ts';

const PREVIEW_CHARACTERS = 160;

/** A value in the grid. A key leads to its own row, unless it is a reference too. */
export function gridCell(row: Row, column: number, info: RowsInfo): HTMLElement {
  const { order } = info.columns[column] as ColumnInfo;
  const value = row.values[column] ?? '';
  const links = parentLinks(row, column, info);
  const cell = element('td', { className: alignmentOf(column, info) });
  if (links) cell.append(...links);
  else if (value === '') cell.append(emptyMark());
  else if (info.key.includes(column)) cell.append(element('a', { href: ownQuery(row, info) }, value));
  else if (order !== 'text' || value.length <= 40) cell.append(value);
  else cell.append(longText(value));
  return cell;
}

/** Amounts stand on the right. Keys and references are names, even if they are made of digits. */
export function alignmentOf(column: number, { columns, key, parents }: RowsInfo): string {
  const isName = key.includes(column) || parents.some((parent) => parent.columns.includes(column));
  return columns[column]?.order === 'number' && !isName ? 'number' : '';
}

/** One row in full, with the way to the rows that refer to it. */
export function record(row: Row, info: RowsInfo): HTMLElement {
  const entry = (name: string, ...content: Child[]): HTMLElement =>
    element('div', {}, element('dt', {}, name), element('dd', {}, ...content));
  const fields = info.columns.map(({ name }, column) =>
    entry(name, ...(parentLinks(row, column, info) ?? [row.values[column] || emptyMark()])),
  );
  const children = info.children.flatMap(({ table, page, columns, otherColumns }) => {
    const values = columns.map((column) => row.values[column] ?? null);
    const href = page + queryFor(otherColumns, values);
    return values.includes(null)
      ? []
      : [element('a', { className: 'chip', href }, `${table}.${otherColumns.join(', ')}`)];
  });
  return element(
    'dl',
    { className: 'record' },
    ...fields,
    children.length > 0 && entry('Referred to by', element('div', { className: 'chips' }, ...children)),
  );
}

function emptyMark(): HTMLElement {
  return element('span', { className: 'empty', role: 'img', ariaLabel: 'empty' }, '–');
}

function longText(value: string): HTMLElement {
  const text = element('div', { className: 'long' }, shorten(value, PREVIEW_CHARACTERS));
  if (value.length <= PREVIEW_CHARACTERS) return text;
  const onclick = (): void => {
    text.replaceChildren(value);
    Object.assign(text, { tabIndex: -1, className: 'long whole' }).focus();
  };
  text.append(' ', element('button', { type: 'button', className: 'plain', onclick }, 'more'));
  return text;
}

function ownQuery({ values, piece }: Row, { key, columns }: RowsInfo): string {
  const names = key.map((column) => columns[column]?.name ?? '');
  return queryFor(
    names,
    key.map((column) => values[column] ?? null),
    piece.number,
  );
}

/** A link to the parent row, or one for each item of a list. Nothing for a cell that refers to no row. */
function parentLinks(row: Row, column: number, info: RowsInfo): (Node | string)[] | undefined {
  const value = row.values[column];
  const candidates = info.parents.filter(({ columns }) => columns.includes(column));
  const [reference] = candidates.sort((a, b) => a.columns.length - b.columns.length);
  if (!value || !reference) return undefined;
  if (reference.columns.length > 1) {
    const values = reference.columns.map((place) => row.values[place] ?? '');
    return [parentLink(row, info, reference, values, value)];
  }
  return itemsOf(value, info.columns[column] as ColumnInfo)
    .flatMap((item) => [', ', parentLink(row, info, reference, [item], item)])
    .slice(1);
}

function parentLink(row: Row, info: RowsInfo, reference: Reference, values: string[], text: string): Node | string {
  const parent = row.piece.parents[info.parents.indexOf(reference)]?.get(keyOf(values));
  if (!parent) return text;
  const [, piece, label] = parent;
  const href = reference.page + queryFor(reference.otherColumns, values, piece);
  // Isolated, or a right-to-left key would change places with its label.
  const key = element('bdi', {}, text);
  return element('a', { href, className: 'parent' }, key, label !== undefined && element('span', {}, ` ${label}`));
}
