import type { Receivers } from '../contract.ts';

declare global {
  interface Window extends Receivers {}
}

export type Child = Node | string | false | undefined;

/** Makes an element. A string is always text, and never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  fill(made, ...children);
  return made;
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child) => child !== false && child !== undefined));
}

export function button(
  label: string,
  onclick: () => void,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return element('button', { type: 'button', className: 'button', onclick, ...properties }, label);
}

/** A path from the site's root, as a link from this page. */
export function fromRoot(path: string): string {
  return document.documentElement.dataset.root + path;
}
