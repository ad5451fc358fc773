import { isAbsolute, resolve } from 'node:path';
import { getInput } from '@actions/core';
import { COMMAND_NAMES, type CommandName, commandNamed, parseCommand } from '../commands/commands.ts';
import type { NamedOption, OptionValues } from '../commands/options.ts';
import { type Options, optionsOf, withDefaults } from '../commands/options.ts';
import { CannotRun } from '../model/errors.ts';
import { leavesRoot } from '../project/files.ts';
import type { Checkout } from './checkout.ts';
import { pathBetween } from './checkout.ts';

export interface Inputs {
  command: CommandName;
  options: Omit<Options, 'env' | 'progress'>;
}

/** An explicit empty string overrides a default in action.yml, so every default is applied here as well. */
function readOptions(inputs: NamedOption[]): OptionValues {
  const given = inputs.filter(({ name }) => getInput(name) !== '');
  return withDefaults(Object.fromEntries(given.map(({ key, name, type }) => [key, type.parse(getInput(name), name)])));
}

/** The inputs that may hold a password. They are read first, so that it is masked before anything can fail. */
export function readAddresses(): Pick<Options, 'database' | 'connections'> {
  return readOptions(optionsOf('input').filter(({ key }) => key === 'database' || key === 'connections'));
}

/** One per line if a name may hold spaces. On a single line, spaces separate too. */
function readTables(): string[] {
  const written = getInput('tables');
  return written
    .split(written.includes('\n') ? '\n' : /[\s,]+/)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** The inputs that tell which comment is this step's. None of them can be wrong. */
export function readIdentity(): Pick<Options, 'root' | 'githubToken' | 'commentKey' | 'tables'> {
  const keys = ['root', 'githubToken', 'commentKey'];
  return { ...readOptions(optionsOf('input').filter(({ key }) => keys.includes(key))), tables: readTables() };
}

/** Whether the step has a comment to keep true. In doubt it has, since only an existing one is ever touched for it. */
export function mayHaveComment(): boolean {
  const command = COMMAND_NAMES.find((name) =>
    [name, commandNamed(name).alias].includes(getInput('command') || 'check'),
  );
  return getInput('comment').toLowerCase() !== 'false' && (!command || commandNamed(command).reviews === true);
}

export function readInputs({ workspace, root }: Checkout): Inputs {
  const options = readOptions(optionsOf('input'));
  const inWorkspace = (path: string | undefined): string | undefined => path && resolve(workspace, path);
  // A pull request could have turned the folder into a link.
  if (!isAbsolute(options.root) && leavesRoot(pathBetween(workspace, root)))
    throw new CannotRun(`The root ${options.root} is outside the workspace.`);
  const command = parseCommand(getInput('command') || 'check');
  if (commandNamed(command).keepsRunning)
    throw new CannotRun(`${command} never ends, so only the CLI has it. To publish from a workflow, use site.`);
  return {
    command,
    options: {
      ...options,
      root,
      tables: readTables(),
      output: inWorkspace(options.output),
      dotenv: inWorkspace(options.dotenv),
      sarifFile: inWorkspace(options.sarifFile),
    },
  };
}
