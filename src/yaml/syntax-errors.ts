import type { Document, YAMLError } from 'yaml';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';
import { shorten } from '../text/words.ts';
import { bareTokensOf, quoting, singleQuoted, withoutTabs } from './edits.ts';
import type { Source } from './source.ts';

const ALIGN = 'Indent keys of the same level by the same number of spaces.';

/** Reports the parser's errors in our words. Returns whether the document is still good enough to check. */
export function reportSyntaxErrors(document: Document, source: Source, report: Report): boolean {
  const tokens = document.errors.length > 0 ? bareTokensOf(document) : undefined;
  for (const error of document.errors.toSorted((a, b) => a.pos[0] - b.pos[0])) {
    const at = source.locate(...error.pos);
    if (error.code === 'BAD_SCALAR_START' && source.text[error.pos[0]] === '@') {
      const edits = quoting(tokens?.get(error.pos[0]), source);
      const rest = at.source.slice(at.column - 1);
      const token = edits ? rest.slice(0, edits[0]?.at.length) : rest.replace(/\s+#.*/, '');
      const [message, help] = ['YAML allows no bare value to start with @', `Put it in quotes: ${singleQuoted(token)}`];
      report('yaml/unquoted-token', { ...at, length: token.length }, message, help, { edits });
      continue;
    }
    // What follows the first real error is mostly its echo.
    reportFirstError(error, at, source, report);
    return false;
  }
  return true;
}

function reportFirstError(error: YAMLError, at: Position, source: Source, report: Report): void {
  const tab = /^ *\t/.exec(at.source)?.[0];
  if (tab) {
    const tabAt = { ...at, column: tab.length, length: 1 };
    const help = 'YAML indents with spaces only. Replace the tabs.';
    report('yaml/tab', tabAt, 'the line is indented with a tab', help, { edits: withoutTabs(source) });
  } else if (/^Missing closing .quote/.test(error.message)) {
    report('yaml/syntax', openQuote(source, error.pos[0], error.message), 'this quote is never closed', 'Close it.');
  } else {
    report('yaml/syntax', at, ...explain(error, at));
  }
}

function openQuote(source: Source, end: number, message: string): Position {
  const mark = message.includes('"') ? '"' : "'";
  const start = source.text
    .slice(0, end)
    .replaceAll(mark === '"' ? '\\"' : "''", '  ')
    .lastIndexOf(mark);
  return source.locate(Math.max(start, 0), end);
}

function explain(error: YAMLError, at: Position): [message: string, help: string] {
  if (error.code === 'BLOCK_AS_IMPLICIT_KEY') {
    return at.source.slice(at.column - 1).includes(': ')
      ? ['the value holds a colon and a space, which YAML takes for a new key', 'Put the value in quotes.']
      : ['the next line is indented deeper, although this key already has a value', ALIGN];
  }
  if (error.code === 'MULTILINE_IMPLICIT_KEY' || error.message.startsWith('Implicit map keys')) {
    return ['this line is not a key with a value', 'Write it as key: value, with a space after the colon.'];
  }
  if (error.message.includes('end with a')) {
    return ['a [ or { above this point is never closed', 'Close the bracket.'];
  }
  if (error.code === 'BAD_DQ_ESCAPE') {
    return ['a backslash inside double quotes starts an escape', 'Use single quotes, or double the backslash.'];
  }
  if (error.code === 'BAD_INDENT') return ['the line is not indented like its neighbours', ALIGN];
  return [`the YAML cannot be read: ${shorten(error.message, 120)}`, 'Check the indentation and quotes around here.'];
}
