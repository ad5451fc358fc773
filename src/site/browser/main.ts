// The script of every page. It runs in the head, so that a chosen theme is there before anything is drawn.
import type { TableEntry } from '../contract.ts';
import { enliven } from './diagram.ts';
import { element, fill, fromRoot } from './dom.ts';
import { RowBrowser } from './row-browser.ts';
import { Search } from './search.ts';
import { restoreTheme, switchTheme } from './theme.ts';

restoreTheme();

window.schemagateTables = (tables) => {
  new Search(tables).start();
  listTables(tables);
};

document.addEventListener('DOMContentLoaded', async () => {
  document.getElementById('theme')?.addEventListener('click', switchTheme);
  for (const figure of document.querySelectorAll<HTMLElement>('.diagram')) enliven(figure);
  const [card, info] = [document.getElementById('browser'), document.getElementById('rows-info')];
  if (!card || !info) return;
  await new RowBrowser(card, JSON.parse(info.textContent)).start();
  // The rows have pushed down what the URL points at.
  document.querySelector(':target')?.scrollIntoView();
});

function listTables(tables: TableEntry[]): void {
  const list = document.getElementById('tables');
  if (!list) return;
  const { path } = document.documentElement.dataset;
  const links = tables.map(({ name, page }) =>
    element('a', { href: fromRoot(page), title: name, ariaCurrent: page === path ? 'page' : null }, name),
  );
  fill(list, ...links);
  list.scrollTop = (links.find((link) => link.ariaCurrent)?.offsetTop ?? 0) - list.clientHeight / 2;
}
