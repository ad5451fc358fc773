import { CommanderError, Command as Program } from 'commander';
import { COMMAND_NAMES, type CommandName, commandNamed } from '../commands/catalog.ts';
import { DEFAULTS, FAIL_ON, FAIL_ON_CHANGE, type Options, parseChoice, parseWholeNumber } from '../commands/options.ts';
import { VERSION } from '../generated/version.ts';
import { ENGINES } from '../model/engine.ts';
import { CannotRun } from '../model/errors.ts';
import { FORMATS, type Format } from '../report/render.ts';

export interface Invocation {
  command: CommandName;
  options: Omit<Options, 'env' | 'progress'>;
  format: Format;
}

interface Flag {
  flag: string;
  help: string;
  /** The commands that it is for. Absent for all. */
  on?: (command: CommandName) => boolean;
  parse?: (value: string, previous: never) => unknown;
}

const only =
  (...names: string[]) =>
  (command: CommandName): boolean =>
    names.includes(command);
const usesDatabase = (command: CommandName): boolean => commandNamed(command).usesDatabase === true;

function choice(name: string, choices: readonly string[], help: string, on?: Flag['on']): Flag {
  return { flag: `${name} <${choices.join('|')}>`, help, on, parse: (value) => parseChoice(name, value, choices) };
}

function whole(flag: string, least: number, help: string, on: Flag['on']): Flag {
  return { flag, help, on, parse: (value) => parseWholeNumber(flag.split(' ')[0] as string, value, least) };
}

const FLAGS: Flag[] = [
  { flag: '--root <dir>', help: "the project's folder (default: the current one)" },
  choice('--format', FORMATS, 'the form of the result (default: text)'),
  { flag: '--output <file>', help: 'write the result to a file instead of standard output' },
  choice('--fail-on', FAIL_ON, 'the findings that give exit code 1 (default: error)'),
  choice('--engine', ENGINES, 'the database you run; overrides schemagate.yml'),
  { flag: '--base <ref>', help: 'the git revision to compare with', on: only('diff') },
  choice('--fail-on-change', FAIL_ON_CHANGE, 'the least risk that gives exit code 1 (default: never)', only('diff')),
  {
    flag: '--database <url>',
    help: 'sqlite:FILE, postgres://... or mysql://... (default: DATABASE_URL, else DB_*)',
    on: usesDatabase,
  },
  {
    flag: '--connection <name=url>',
    help: 'a named connection; repeatable (default: NAME_DATABASE_URL)',
    on: usesDatabase,
    parse: (value, previous: string[] = []) => [...previous, value],
  },
  { flag: '--allow-destructive', help: 'allow what loses data; it is backed up first', on: usesDatabase },
  { flag: '--dry-run', help: 'show what would be done, and change nothing', on: usesDatabase },
  { flag: '--seed', help: 'run the seeds afterwards', on: only('migrate', 'reset') },
  whole('--random-seed <n>', 0, 'generate the same seed rows on every run', only('migrate', 'reset', 'seed')),
  whole('--steps <n>', 1, `how many batches to undo (default: ${DEFAULTS.steps})`, only('rollback')),
  whole(
    '--older-than <days>',
    0,
    `the age from which backups are deleted (default: ${DEFAULTS.olderThan})`,
    only('prune'),
  ),
  whole(
    '--lock-timeout <seconds>',
    1,
    `how long to wait for a busy table (default: ${DEFAULTS.lockTimeout})`,
    usesDatabase,
  ),
  whole(
    '--connect-timeout <seconds>',
    0,
    `how long to wait for a server to start (default: ${DEFAULTS.connectTimeout})`,
    usesDatabase,
  ),
];

/** Gives nothing when the arguments only ask for help or the version, which are then printed. */
export function parseArguments(args: string[], print: (text: string) => void): Invocation | undefined {
  let invocation: Invocation | undefined;
  const program = new Program('schemagate')
    .description('Checks YAML table schemas and CSV data, shows what a change risks, and migrates the database.')
    .version(VERSION)
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: () => {} });

  for (const name of COMMAND_NAMES) {
    const { summary, alias, operands } = commandNamed(name);
    const command = program.command(name).description(summary);
    if (alias) command.alias(alias);
    if (operands) command.argument(operands);
    for (const { flag, help, parse = (value: string) => value } of FLAGS.filter(({ on }) => on?.(name) ?? true)) {
      if (flag.includes('<')) command.option(flag, help, parse as (value: string) => unknown);
      else command.option(flag, help);
    }
    command.action(() => {
      const { format = 'text', connection: connections = [], ...given } = command.opts();
      invocation = {
        command: name,
        format,
        options: { ...DEFAULTS, ...given, connections, tables: command.args },
      };
    });
  }

  try {
    program.parse(withCommandFirst(args), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode !== 0)
      throw new CannotRun(`${error.message.replace(/^error: /, '')}\nRun "schemagate --help" for the usage.`);
  }
  return invocation;
}

/** Flags may come before the command, and with flags alone the command is `check`. */
function withCommandFirst(args: string[]): string[] {
  const takesValue = (arg = ''): boolean => /^--[^=]+$/.test(arg) && !FLAGS.some(({ flag }) => flag === arg);
  const position = args.findIndex((arg, index) => !arg.startsWith('-') && !takesValue(args[index - 1]));
  if (position >= 0) return [args[position] as string, ...args.toSpliced(position, 1)];
  return args.some((arg) => ['-h', '--help', '-V', '--version'].includes(arg)) ? args : ['check', ...args];
}
