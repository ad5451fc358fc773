import { printable } from '../../text/printable.ts';

const BREAK = '\u200b';

/** Each matches the start of something that GitHub would link or replace. */
const AUTOLINKS = {
  '@name and #12': /[@#]/,
  'https://example.com': /:(?=\/\/)/,
  'www.example.com': /www(?=\.)/,
  ':smile:': /:(?=[\w+-]+:)/,
  'GH-12': /\bGH(?=-\d)/,
  'a commit, a5c3785': /\b[\da-f](?=(?=\d*[a-f])[\da-f]{6,39}\b)/,
};
const ANY_AUTOLINK = new RegExp(
  Object.values(AUTOLINKS)
    .map(({ source }) => source)
    .join('|'),
  'gi',
);

/** Users' text as prose. Backslashes stop Markdown; only an invisible break stops GitHub's mentions and links. */
export function prose(text: string): string {
  return printable(text)
    .replace(/[\\`*[\]|~$!]|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu, '\\$&')
    .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char] as string)
    .replace(ANY_AUTOLINK, `$&${BREAK}`)
    .replace(/^\s*([-+=]|\d+[.)])/, `${BREAK}$1`);
}

/** Users' text as a code span, in which nothing is interpreted. */
export function code(text: string): string {
  const flat = printable(text).replaceAll('##[', `##${BREAK}[`);
  const fence = '`'.repeat(longestBacktickRun(flat) + 1);
  const padding = /^[` ]|[` ]$|^$/.test(flat) ? ' ' : '';
  return fence + padding + flat + padding + fence;
}

/** A code span for a table cell, where a pipe ends the cell even inside code. */
export function codeCell(text: string): string {
  // A backslash right before the pipe would take its escape away.
  return code(text).replaceAll('\\|', `\\${BREAK}|`).replaceAll('|', '\\|');
}

export function fenced(language: string, text: string): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
  const lines = text.split('\n').map((line) => printable(line).replace(/^(\s*:)(?=:)|##(?=\[)/g, `$&${BREAK}`));
  return [fence + language, ...lines, fence].join('\n');
}

/** `title` is ours. `body` is Markdown. */
export function folded(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}

export function tableRow(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export function tableHead(titles: string[]): string {
  return `${tableRow(titles)}\n${tableRow(titles.map(() => '---'))}`;
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
