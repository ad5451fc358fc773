import { nearest } from '../text/suggest.ts';

/** One step of a token, such as `numberBetween(18, 65)`. */
export interface Call {
  name: string;
  args: unknown[];
}

/** `@faker.unique.safeEmail` has the root `faker`, and two calls after it. */
export interface Token {
  root: 'faker' | 'tick' | 'hash' | 'randomString';
  args: unknown[];
  calls: Call[];
}

/** A token that cannot be read or run. */
export class TokenError extends Error {
  constructor(
    message: string,
    readonly help: string,
  ) {
    super(message);
  }
}

/** Leaf may well run this token, so it is no fault of the file. */
export class UnsupportedToken extends TokenError {}

const ROOT = /^@(faker|tick|hash|randomString)(?!\w)/;
const NAME = /^[A-Za-z_]\w*/;
const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
const EXAMPLE = 'Write it like @faker.numberBetween(18, 65) or @faker.randomElement(["a", "b"]).';

export function isToken(text: string): boolean {
  return ROOT.test(text);
}

/** Reads a token. Gives nothing for any other text, which is a literal. Nothing in a token is run as code. */
export function parseToken(text: string): Token | undefined {
  const root = ROOT.exec(text)?.[1] as Token['root'] | undefined;
  if (!root) return undefined;
  const steps: Call[] = [];
  let rest = text.slice(1);
  for (;;) {
    const name = NAME.exec(rest)?.[0];
    if (!name) throw new TokenError('a name has to follow each dot', EXAMPLE);
    const [args, after] = readArguments(rest.slice(name.length), root === 'faker');
    steps.push({ name, args });
    if (after.trim() === '') return { root, args: steps[0]?.args ?? [], calls: steps.slice(1) };
    if (!after.trimStart().startsWith('.')) throw new TokenError(`a dot or the end has to follow ${name}`, EXAMPLE);
    rest = after.trimStart().slice(1).trimStart();
  }
}

function readArguments(text: string, commasMakeList: boolean): [args: unknown[], rest: string] {
  // The older form: everything after a colon is the one argument.
  if (text.startsWith(':'))
    return [[commasMakeList && text.includes(',') ? text.slice(1).split(',') : text.slice(1)], ''];
  if (!text.startsWith('(')) return [[], text];

  let json = '';
  let index = 1;
  while (text[index] !== ')') {
    const piece = pieceAt(text, index);
    json += piece.startsWith("'") ? JSON.stringify(piece.slice(1, -1).replace(/\\(['\\])/g, '$1')) : piece;
    index += piece.length;
  }
  try {
    return [JSON.parse(`[${json}]`), text.slice(index + 1)];
  } catch {
    throw new TokenError('the arguments are not JSON', 'Put text in quotes and lists in [ ], with commas between.');
  }
}

/** The string in quotes that starts here, or else one character. */
function pieceAt(text: string, index: number): string {
  const char = text[index];
  if (char === undefined) throw new TokenError('a parenthesis is never closed', EXAMPLE);
  if (char !== '"' && char !== "'") return char;
  STRING.lastIndex = index;
  const literal = STRING.exec(text)?.[0];
  if (literal === undefined) throw new TokenError('a quote is never closed', EXAMPLE);
  return literal;
}

/** Today's spelling of a token from the drafts of Leaf's manual, which Leaf now inserts as text. */
export function modernSpelling(text: string): string | undefined {
  const password = /^\{\{\s*bcrypt\((['"])(.*)\1\)\s*\}\}$/.exec(text)?.[2];
  if (password !== undefined) return `@hash:${password}`;
  if (/^(faker|tick)[.:][a-zA-Z][\w.:]*$/.test(text) && !/\.(com|org|net|io|dev)$/.test(text))
    return `@${text.replaceAll(':', '.')}`;
  return /^(hash:\S|randomString:\d+$)/.test(text) ? `@${text}` : undefined;
}

/** The token that a literal such as `@Faker.name` was probably meant to be. */
export function intendedToken(text: string): string | undefined {
  const [, root = '', rest] = /^@(\w+)([.:(].*)$/s.exec(text) ?? [];
  const intended =
    ROOT.test(text) || /^\.(com|org|net|io|dev)$/.test(rest ?? '')
      ? undefined
      : nearest(root, ['faker', 'tick', 'hash', 'randomString']);
  return intended && `@${intended}${rest}`;
}
