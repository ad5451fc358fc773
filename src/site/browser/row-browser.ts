import { count, grouped } from '../../text/words.ts';
import { PIECE_ROWS, type RowsInfo } from '../contract.ts';
import { alignmentOf, gridCell, record } from './cells.ts';
import { button, element, fill } from './dom.ts';
import { FilterBar } from './filter-bar.ts';
import { Pager } from './pager.ts';
import { Pieces, type Row } from './pieces.ts';
import { select } from './select.ts';
import { isFiltered, readView, type View, writeView } from './view.ts';

/** It divides the rows of a piece, so no page needs two. */
const PAGE_ROWS = 25;
/** What a sort or filter loads without being asked. */
const FIRST_PIECES = 10;

/** The rows that pass a view, and how many rows were looked at for that. */
interface Selection {
  rows: Row[];
  covered: number;
}

/** A table's rows, with paging, sorting and filters. */
export class RowBrowser {
  private view: View;
  private readonly pieces: Pieces;
  private readonly headers: HTMLElement[];
  private readonly body = element('tbody');
  private readonly grid = element('div', { className: 'scroll', tabIndex: 0, role: 'group', ariaLabel: 'Rows' });
  private readonly single = element('div');
  private readonly note = element('p', { className: 'note', role: 'status' });
  private readonly pager = new Pager(PAGE_ROWS, (page) => this.show({ ...this.view, page }));
  private selection?: Promise<Selection>;
  private coversAll = false;

  constructor(
    private readonly card: HTMLElement,
    private readonly info: RowsInfo,
  ) {
    this.view = readView(location.search, info.columns);
    this.pieces = new Pieces(info);
    this.headers = info.columns.map(({ name }, column) =>
      element(
        'th',
        { scope: 'col', className: alignmentOf(column, info) },
        button(name, () => this.sortBy(column), { className: '' }),
      ),
    );
  }

  start(): Promise<void> {
    const bar = new FilterBar(this.info.columns, this.view, (filters) => this.change({ ...filters, piece: undefined }));
    const head = element('thead', {}, element('tr', {}, ...this.headers));
    fill(this.grid, element('table', { className: 'rows' }, head, this.body));
    fill(this.card, bar.node, this.note, this.grid, this.single, this.pager.node);
    return this.show(this.view);
  }

  /** Up, then down, then back to key order. */
  private sortBy(column: number): void {
    const { sort } = this.view;
    if (sort?.column !== column) this.change({ sort: { column, isDescending: false } });
    else this.change({ sort: sort.isDescending ? undefined : { column, isDescending: true } });
  }

  private change(changes: Partial<View>): void {
    this.selection = undefined;
    void this.show({ ...this.view, ...changes, page: 1 });
  }

  private async show(view: View): Promise<void> {
    this.view = view;
    this.card.ariaBusy = 'true';
    try {
      const draw = view.sort || isFiltered(view) ? await this.selectedPage(view) : await this.plainPage(view);
      // A later view may have overtaken this one while its pieces were loading.
      if (this.view === view) draw();
    } catch (error) {
      this.selection = undefined;
      fill(this.body);
      fill(
        this.note,
        `${(error as Error).message} `,
        button('Try again', () => this.change({})),
      );
    }
    if (this.view === view) this.card.ariaBusy = 'false';
  }

  private async plainPage(view: View): Promise<() => void> {
    const start = this.pager.startOf(view.page, this.info.rows);
    const piece = Math.floor(start / PIECE_ROWS);
    const rows = await this.pieces.range(piece, piece + 1);
    return () => this.draw(rows.slice(start % PIECE_ROWS), start, this.info.rows, this.info.rows);
  }

  private async selectedPage(view: View): Promise<() => void> {
    this.selection ??= this.selectRows(view);
    const { rows, covered } = await this.selection;
    const start = this.pager.startOf(view.page, rows.length);
    return () => this.draw(rows.slice(start, start + PAGE_ROWS), start, rows.length, covered);
  }

  private async selectRows(view: View): Promise<Selection> {
    if (this.namesOneRow(view)) {
      const { piece = 0 } = view;
      const rows = select(await this.pieces.range(piece, piece + 1), view, this.info);
      if (rows.length > 0) return { rows, covered: this.info.rows };
    }
    const sayProgress = (share: number): void => {
      if (this.view === view && this.coversAll) fill(this.note, `Loading the rows: ${Math.floor(100 * share)}%`);
    };
    const all = await this.pieces.range(0, this.coversAll ? this.pieces.count : FIRST_PIECES, sayProgress);
    return { rows: select(all, view, this.info), covered: all.length };
  }

  /** Whether its conditions give the values of a unique key, as those of a link to a row do. */
  private namesOneRow({ conditions }: View): boolean {
    const given = conditions.filter(({ operator, value }) => operator === 'is' && value !== '');
    return this.info.uniqueKeys.some((key) => key.every((place) => given.some(({ column }) => column === place)));
  }

  private draw(rows: Row[], start: number, total: number, covered: number): void {
    const { info, view } = this;
    const only = this.namesOneRow(view) && total === 1 ? rows[0] : undefined;
    const line = (row: Row): HTMLElement =>
      element('tr', {}, ...info.columns.map((_, column) => gridCell(row, column, info)));
    fill(this.body, ...(only ? [] : rows.slice(0, PAGE_ROWS).map(line)));
    fill(this.single, only && record(only, info));
    this.grid.hidden = only !== undefined;
    for (const [column, header] of this.headers.entries()) {
      const direction = view.sort?.isDescending ? 'descending' : 'ascending';
      header.ariaSort = view.sort?.column === column ? direction : null;
    }
    this.pager.draw(start, total, isFiltered(view) ? covered : undefined);
    this.drawCoverage(covered);

    const query = writeView({ ...view, page: start / PAGE_ROWS + 1 }, info.columns);
    history.replaceState(null, '', Object.assign(new URL(location.href), { search: query }));
  }

  private drawCoverage(covered: number): void {
    const { rows } = this.info;
    const work = [this.view.sort && 'sort', isFiltered(this.view) && 'filter'].filter(Boolean);
    const loadAll = (): void => {
      this.coversAll = true;
      this.grid.focus();
      this.change({});
    };
    const text = `The ${work.join(' and the ')} ${work.length > 1 ? 'cover' : 'covers'} only the first ${grouped(covered)} of ${count(rows, 'row')}. `;
    if (covered === rows) fill(this.note);
    else fill(this.note, text, button('Load all rows', loadAll));
  }
}
