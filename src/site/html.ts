import { raw, html as template } from 'hono/html';

/** Markup. Anything else that is put into a template is escaped. */
export type Html = ReturnType<typeof raw>;

/** Hono's, which gives a promise only if it is given one. It drops `false` and `undefined`, and joins arrays. */
export const html = template as (strings: TemplateStringsArray, ...values: unknown[]) => Html;

/** A name that a narrow screen may break after each underscore. */
export function breakable(name: string): Html {
  return joined(name.split(/(?<=_)/), html`<wbr>`);
}

export function joined(parts: (Html | string)[], separator: Html | string): Html {
  return html`${parts.map((part, index) => html`${index > 0 && separator}${part}`)}`;
}

/** Data for the page's script. With `<` escaped, no value can end the element. */
export function jsonElement(id: string, value: unknown): Html {
  const json = JSON.stringify(value).replaceAll('<', '\\u003c');
  return html`<script type="application/json" id="${id}">${raw(json)}</script>`;
}

/** A coordinate, without digits that nobody can see. */
export function rounded(number: number): number {
  return Math.round(number * 10) / 10;
}
