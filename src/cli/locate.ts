import { existsSync, statSync } from 'node:fs';
import { dirname, posix, relative, resolve, sep } from 'node:path';
import { commandNamed } from '../commands/commands.ts';
import { CannotRun } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { leavesRoot } from '../project/files.ts';
import { findRoot } from '../project/find-root.ts';
import type { Project } from '../project/load.ts';
import { openProject } from '../project/open.ts';
import { SETTINGS_FILES } from '../project/settings.ts';
import type { Invocation } from './arguments.ts';

/** A bare word is never a path, so that a mistyped table cannot select a folder. */
const PATH = /[\\/]|^\.\.?$|\.(ya?ml|[ct]sv|txt)$/i;

/** The project and the tables that a command line means, from wherever it was typed. */
export async function locate(
  invocation: Invocation,
  say: (message: string) => void,
): Promise<{ root: string; tables: string[] }> {
  const { command, options } = invocation;
  const paths =
    commandNamed(command).operands === '[table...]' ? options.tables.filter((operand) => PATH.test(operand)) : [];
  const root = await rootOf(invocation, paths[0]);
  if (root !== options.root) say(`Using the project in ${resolve(root)}.`);
  else if (command === 'init' && !invocation.isRootGiven) await warnOfOuterProject(say);
  if (paths.length === 0) return { root, tables: options.tables };

  const project = await openProject({ ...options, root }, true);
  const tables = options.tables.map((operand) =>
    paths.includes(operand) ? tablesAt(operand, root, project) : [operand],
  );
  return { root, tables: tables.includes('all') ? [] : [...new Set(tables.flat())] };
}

async function rootOf({ command, options, isRootGiven }: Invocation, path: string | undefined): Promise<string> {
  // Like `git init`, `init` starts a project where it is run.
  if (isRootGiven || command === 'explain' || (command === 'init' && !options.add)) return options.root;
  const root = (await findRoot(resolve())) ?? (path && existsSync(path) ? await findRoot(folderOf(path)) : undefined);
  return (root && relative('.', root)) || options.root;
}

async function warnOfOuterProject(say: (message: string) => void): Promise<void> {
  const outer = await findRoot(resolve());
  if (outer && outer !== resolve())
    say(`Warning: This starts a project inside that of ${outer}. To add to that one, run "schemagate init --add".`);
}

function folderOf(path: string): string {
  return statSync(path).isDirectory() ? resolve(path) : dirname(resolve(path));
}

/** The tables that a file or folder defines or has rows of. */
function tablesAt(operand: string, root: string, project: Project): string[] | 'all' {
  if (project.tables.some(({ name }) => name === operand)) return [operand];
  const onDisk = [resolve(operand), resolve(root, operand)].find(existsSync);
  const path = relative(root, onDisk ?? operand).replaceAll(sep, '/');
  // Leaf's own commands take users.yml, and the table of a deleted file can still be dropped or compared.
  if (!onDisk && operand.endsWith('.yml')) return [posix.basename(path, '.yml')];
  if (!onDisk) throw new CannotRun(`There is no table or file ${operand}.`);
  if (leavesRoot(path)) throw new CannotRun(`${operand} is outside the project.`);
  if (path === '' || SETTINGS_FILES.includes(path)) return 'all';

  const isMeant = (file: string): boolean => file === path || file.startsWith(`${path}/`);
  const readable = project.tables.filter(({ at, dataFiles }) => [at.file, ...dataFiles].some(isMeant));
  // The findings of a file that cannot be read belong to no other table, so any name of its own selects them.
  const unreadable = project.unreadable.filter(isMeant).map((file) => posix.basename(file, '.yml'));
  const names = [...readable.map(({ name }) => name), ...unreadable];
  if (names.length > 0) return names;
  throw new CannotRun(`${operand} belongs to no table. For a new CSV file, run "schemagate init --add".`);
}

/** In a project that we have found elsewhere, text has paths that a terminal can open. */
export function seenFromHere(result: Result, { options }: Invocation, root: string): Result {
  if (root === options.root || options.format !== 'text') return result;
  const moved = new Map(
    result.findings.map((finding) => [
      finding,
      { ...finding, at: { ...finding.at, file: relative('.', resolve(root, finding.at.file)) } },
    ]),
  );
  const findings = [...moved.values()];
  if (result.kind !== 'database') return { ...result, findings };
  return { ...result, findings, unrelated: result.unrelated?.flatMap((finding) => moved.get(finding) ?? []) };
}
