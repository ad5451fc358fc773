import { button } from './dom.ts';

/** Picks out the table under the pointer or the focus with its neighbours, and lets a wide diagram be shrunk to fit. */
export function enliven(figure: HTMLElement): void {
  const pickOut = ({ target }: Event): void =>
    highlight(figure, (target as Element).closest<SVGElement>('[data-box]')?.dataset.box);
  for (const type of ['pointerover', 'focusin']) figure.addEventListener(type, pickOut);
  for (const type of ['pointerleave', 'focusout']) figure.addEventListener(type, () => highlight(figure, undefined));

  const scroller = figure.querySelector('.scroll') as HTMLElement;
  if (scroller.scrollWidth <= scroller.clientWidth) return;
  const setFitted = (isFitted: boolean): void => {
    figure.classList.toggle('fitted', isFitted);
    toggle.textContent = isFitted ? 'Enlarge' : 'Show all';
    scrollToCentre(scroller);
  };
  const toggle = button('', () => setFitted(!figure.classList.contains('fitted')));
  figure.prepend(toggle);
  // The reader has come for the table in the centre if there is one, and else for the whole.
  setFitted(!figure.querySelector('.centre'));
}

function scrollToCentre(scroller: HTMLElement): void {
  const box = (scroller.querySelector('.centre') ?? (scroller.firstElementChild as Element)).getBoundingClientRect();
  const view = scroller.getBoundingClientRect();
  scroller.scrollLeft += box.left - view.left - (view.width - box.width) / 2;
}

function highlight(figure: HTMLElement, box: string | undefined): void {
  const near = new Set([box]);
  for (const line of figure.querySelectorAll<SVGElement>('[data-boxes]')) {
    const ends = line.dataset.boxes?.split(' ') ?? [];
    if (line.classList.toggle('near', box !== undefined && ends.includes(box))) for (const end of ends) near.add(end);
  }
  for (const other of figure.querySelectorAll<SVGElement>('[data-box]'))
    other.classList.toggle('near', near.has(other.dataset.box));
  figure.classList.toggle('picking', box !== undefined);
}
