import { count, grouped } from '../../text/words.ts';
import { button, element, fill } from './dom.ts';

/** Says which rows are shown, and leads to the others. Its controls stay in place, and so keep the focus. */
export class Pager {
  readonly node: HTMLElement;
  private readonly status = element('span', { role: 'status' });
  private readonly number = element('input', { type: 'number', min: '1', ariaLabel: 'Page' });
  private readonly total = element('span');
  private readonly previous = button('‹', () => this.turnTo(this.page - 1), { ariaLabel: 'Previous page' });
  private readonly next = button('›', () => this.turnTo(this.page + 1), { ariaLabel: 'Next page' });
  private readonly controls = element('div', { hidden: true }, this.previous, this.number, this.total, this.next);
  private page = 1;

  constructor(
    private readonly pageRows: number,
    private readonly turnTo: (page: number) => void,
  ) {
    this.number.onchange = () => turnTo(Math.trunc(this.number.valueAsNumber) || 1);
    this.node = element('div', { className: 'pager' }, this.status, this.controls);
  }

  /** The place of the first row on the page, or on the nearest page that there is. */
  startOf(page: number, rows: number): number {
    return Math.max(Math.min(page, Math.ceil(rows / this.pageRows)) - 1, 0) * this.pageRows;
  }

  /** `searched` is how many rows a filter has looked at, if there is one. */
  draw(start: number, rows: number, searched?: number): void {
    const pages = Math.ceil(rows / this.pageRows);
    this.page = start / this.pageRows + 1;
    const range = `${grouped(start + 1)}–${grouped(Math.min(start + this.pageRows, rows))} of `;
    const size =
      searched === undefined ? count(rows, 'row') : `${count(rows, 'match', 'matches')} in ${count(searched, 'row')}`;
    fill(this.status, pages > 1 && range, size);
    fill(this.total, `of ${grouped(pages)}`);
    Object.assign(this.number, { value: String(this.page), max: String(pages) });
    this.previous.ariaDisabled = String(this.page === 1);
    this.next.ariaDisabled = String(this.page >= pages);
    this.controls.hidden = pages <= 1;
  }
}
