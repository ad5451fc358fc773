import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { CannotRun } from '../model/errors.ts';

// The dialect of vlucas/phpdotenv, which Leaf uses. The parsers for Node differ from it in `\"`, `$` and `${NAME}`,
// all of which turn up in passwords.

const ASSIGNMENT =
  /[ \t]*(?:export[ \t]+)?(?<name>[\w.]+)[ \t]*(?:=[ \t]*(?:'(?<single>[^'\n]*)'|"(?<double>(?:[^"\\]|\\.)*)"|(?<bare>[^\s#'"][^\s#]*))?)?[ \t]*(?:#.*)?(?:\n|$)/y;
const DATABASE_VARIABLE = /\w*(?:DB_\w+|DATABASE_URL)/;
const OTHER_LINE = /.*(?:\n|$)/y;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f', v: '\v' };

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

export function findDotenv(folder: string): string | undefined {
  return [join(folder, '.env')].find(isFile);
}

/** A path in a SQLite URL counts from the file's folder. */
export function readDotenv(file: string, env: NodeJS.ProcessEnv): Record<string, string> {
  if (!isFile(file)) throw new CannotRun(`There is no file ${file}.`);
  const variables = Object.entries(parseDotenv(relative('.', file), readFileSync(file, 'utf8'), env));
  const fromItsFolder = (url: string): string =>
    url.replace(/^sqlite3?:(?:\/\/)?(?!:memory:)(.+)$/, (_, path) => `sqlite:${resolve(dirname(file), path)}`);
  return Object.fromEntries(
    variables.map(([name, value]) => [name, name.endsWith('_URL') ? fromItsFolder(value) : value]),
  );
}

/** The variables of a .env file. `${NAME}` is taken from `outer` first. No message repeats a value. */
export function parseDotenv(file: string, content: string, outer: NodeJS.ProcessEnv): Record<string, string> {
  const text = content.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const variables = new Map<string, string>();
  const expand = (reference: string, name: string): string => outer[name] ?? variables.get(name) ?? reference;
  const readValue = ({ single, double, bare = '' }: Record<string, string | undefined>): string =>
    single ??
    double?.replace(/\\(.)|\$\{([\w.]+)\}/g, (all, char, name) =>
      char ? (ESCAPES[char] ?? char) : expand(all, name),
    ) ??
    bare.replace(/\$\{([\w.]+)\}/g, expand);

  for (let index = 0; index < text.length; ) {
    const match = matchAt(ASSIGNMENT, text, index);
    const [passage] = match ?? (matchAt(OTHER_LINE, text, index) as RegExpExecArray);
    if (match?.groups) variables.set(match.groups.name as string, readValue(match.groups));
    else requireHarmless(passage, `${file}:${text.slice(0, index).split('\n').length}`);
    index += Math.max(passage.length, 1);
  }
  const isGarbled = [...variables].some(([name, value]) => DATABASE_VARIABLE.test(name) && value.includes('\ufffd'));
  if (isGarbled || text.includes('\0')) throw new CannotRun(`${file} is not UTF-8. Save it so.`);
  return Object.fromEntries(variables);
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Without one of its variables, the address would be that of another database. */
function requireHarmless(line: string, place: string): void {
  const name = DATABASE_VARIABLE.exec(line.split('=')[0] as string)?.[0];
  if (!name || /^\s*#/.test(line)) return;
  throw new CannotRun(`${place}: ${name} cannot be read. Write ${name}=value, and put a value with spaces in quotes.`);
}
