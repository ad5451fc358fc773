import { type Html, html } from '../html.ts';
import type { Site } from '../site.ts';

export interface Page {
  title?: string;
  /** From the page to the site's root. */
  root: '' | '../';
  /** From the site's root to the page. */
  path: string;
  content: Html;
}

/** Nothing is loaded from elsewhere, and no inline script runs. Browsers differ on whether file: counts as 'self'. */
const POLICY = "default-src 'none'; script-src 'self' file:; style-src 'self' file: 'unsafe-inline'; img-src data:";

const LOGO = html`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" aria-hidden="true"><rect width="24" height="24" rx="6" fill="#0f766e"/><path d="M6 7h12v10H6zm0 3.5h12M10.5 7v10" fill="none" stroke="#fff" stroke-width="1.5" stroke-linejoin="round"/></svg>`;

/** What every page has around its content. The script fills in the list of tables, which is the same on all. */
export function framed(site: Site, { title, root, path, content }: Page): string {
  const tab = (target: string, label: string): Html =>
    html`<a href="${root}${target}" aria-current="${target === path ? 'page' : 'false'}">${label}</a>`;
  return html`<!doctype html>
<html lang="en" data-root="${root}" data-path="${path}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title !== undefined && `${title} · `}${site.title}</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}">
<link rel="stylesheet" href="${root}static/site.css">
<script src="${root}static/site.js"></script>
<script src="${root}static/tables.js" defer></script>
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<header class="top">
  <a class="brand" href="${root}index.html">${LOGO}<span>${site.title}</span></a>
  <nav aria-label="Site">${tab('index.html', 'Tables')}${tab('diagram.html', 'Diagram')}</nav>
  <div class="search">
    <input id="search" type="search" role="combobox" aria-label="Search tables and columns" aria-controls="results"
      aria-expanded="false" aria-autocomplete="list" placeholder="Search tables and columns" autocomplete="off" spellcheck="false">
    <kbd aria-hidden="true">/</kbd>
    <div id="results" role="listbox" aria-label="Results" hidden></div>
  </div>
  <button id="theme" type="button" aria-label="Switch between light and dark" title="Light or dark">
    <svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="7"/><path d="M10 3a7 7 0 0 1 0 14z"/></svg>
  </button>
</header>
<div class="page">
${root !== '' && html`<nav id="tables" aria-label="Tables"></nav>`}
<main id="content">
${content}
</main>
</div>
</body>
</html>
`.toString();
}
