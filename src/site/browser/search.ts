import { grouped } from '../../text/words.ts';
import { columnAnchor, type TableEntry } from '../contract.ts';
import { element, fill, fromRoot } from './dom.ts';
import { folded, wordsOf } from './words.ts';

interface Target {
  table: string;
  column?: string;
  comment?: string;
  href: string;
}

const MOST_RESULTS = 40;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** The search over tables, columns and their comments: a combobox, which `/` focuses. */
export class Search {
  private readonly input = document.getElementById('search') as HTMLInputElement;
  private readonly results = document.getElementById('results') as HTMLElement;
  private readonly targets: Target[];
  private options: HTMLAnchorElement[] = [];
  private chosen = 0;

  constructor(tables: TableEntry[]) {
    this.targets = tables.flatMap(({ name: table, page, comment, columns }) => [
      { table, comment, href: fromRoot(page) },
      ...columns.map(({ name, comment }) => ({
        table,
        column: name,
        comment,
        href: `${fromRoot(page)}#${encodeURIComponent(columnAnchor(name))}`,
      })),
    ]);
  }

  start(): void {
    const { input, results } = this;
    for (const type of ['input', 'focus']) input.addEventListener(type, () => this.update());
    input.addEventListener('blur', () => this.setOpen(false));
    input.addEventListener('keydown', (event) => this.onKey(event));
    // The focus has to stay in the box, or the list would close before the click.
    results.addEventListener('mousedown', (event) => event.preventDefault());
    results.addEventListener('click', () => input.blur());
    document.addEventListener('keydown', (event) => {
      if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      input.focus();
      input.select();
    });
  }

  private update(): void {
    const words = wordsOf(this.input.value);
    const found = words.length > 0 ? bestFirst(this.targets, words) : [];
    this.options = found.slice(0, MOST_RESULTS).map(optionFor);
    const more = found.length - this.options.length;
    fill(
      this.results,
      ...this.options,
      found.length === 0 && element('p', {}, 'No table or column matches.'),
      more > 0 && element('p', {}, `${grouped(more)} more. Add a word to narrow it down.`),
    );
    this.setOpen(words.length > 0);
    this.choose(0);
  }

  private onKey(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step) {
      event.preventDefault();
      this.choose((this.chosen + step + this.options.length) % this.options.length);
    }
    if (event.key === 'Enter' && !event.isComposing) this.options[this.chosen]?.click();
  }

  private choose(index: number): void {
    this.chosen = index;
    for (const [place, option] of this.options.entries()) option.ariaSelected = String(place === index);
    this.options[index]?.scrollIntoView({ block: 'nearest' });
    this.input.setAttribute('aria-activedescendant', this.options[index]?.id ?? '');
  }

  private setOpen(isOpen: boolean): void {
    this.results.hidden = !isOpen;
    this.input.ariaExpanded = String(isOpen);
  }
}

function optionFor({ table, column, comment, href }: Target, index: number): HTMLAnchorElement {
  return element(
    'a',
    { href, id: `result-${index}`, role: 'option', tabIndex: -1 },
    element('code', {}, column !== undefined && `${table}.`, element('b', {}, column ?? table)),
    element('small', {}, comment ?? (column === undefined ? 'table' : 'column')),
  );
}

function bestFirst(targets: Target[], words: string[]): Target[] {
  const scored = targets.map((target) => ({ target, score: scoreOf(target, words) }));
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ target }) => target);
}

/** Every word has to be somewhere. A name counts more than a comment, and a table more than a column. */
function scoreOf({ table, column, comment = '' }: Target, words: string[]): number {
  const name = folded(column ?? table);
  const context = folded(`${table}.${column ?? ''} ${comment}`);
  if (!words.every((word) => context.includes(word))) return 0;
  const matches = words.map((word) => [name === word, name.startsWith(word), name.includes(word)]);
  return 1 + matches.flat().filter(Boolean).length + (column === undefined ? 1.5 : 0);
}
