import { ENGINES } from '../model/engine.ts';
import type { Interruption } from '../model/interruption.ts';
import { FORMATS } from '../report/render.ts';
import { snakeCase } from '../text/words.ts';
import type { CommandName } from './commands.ts';
import { commandNamed } from './commands.ts';
import type { OptionType } from './option-types.ts';
import { lines, oneOf, SWITCH, text, wholeNumber } from './option-types.ts';

/** An option of the commands. The CLI has it as a flag and the Action as an input, both named after its key. */
export interface Option<T = unknown> {
  type: OptionType<T>;
  default?: T;
  help: string;
  /** The commands that it is for. Absent for all. */
  on?: (command: CommandName) => boolean;
  /** The name of the flag or the input where that is another, or false where there is none. */
  flag?: string | false;
  /** Other spellings of the flag, such as Leaf's. */
  aliases?: string[];
  input?: string | false;
  /** What the runner puts in place of an absent input. */
  inputDefault?: string;
}

function only(...names: CommandName[]): Option['on'] {
  return (command) => names.includes(command);
}

const usesDatabase = (command: CommandName): boolean => commandNamed(command).database !== undefined;

export const OPTIONS = {
  root: { type: text('DIR'), default: '.', help: "The project's folder." },
  format: {
    type: oneOf(FORMATS),
    default: 'text',
    help: 'The form of the result. --json is short for --format json.',
    input: false,
  },
  output: {
    type: text('FILE'),
    help: 'The file for the result, or for the document of docs and openapi. For site, a folder.',
  },
  failOn: { type: oneOf(['error', 'warning', 'never']), default: 'error', help: 'The findings that fail the command.' },
  engine: { type: oneOf(ENGINES), help: 'The database that you run. Overrides the setting in schemagate.yml.' },

  add: {
    type: SWITCH,
    default: false,
    help: 'Add the files that the schema lacks, and keep the rest of it as it is.',
    on: only('init'),
  },

  base: {
    type: text('REF'),
    help: 'The commit or branch to compare with; BRANCH... is the merge base. By default, where this branch or pull request started.',
    on: only('diff'),
  },
  failOnChange: {
    type: oneOf(['destructive', 'breaking', 'risky', 'never']),
    default: 'never',
    help: 'The least risk that fails the command.',
    on: only('diff'),
  },
  onlyNew: {
    type: SWITCH,
    default: false,
    help: 'Let only the findings that the base does not have fail the command.',
    on: only('diff'),
  },
  maxRows: {
    type: wholeNumber('N', 0, 100_000),
    default: 50,
    help: 'How many changed rows to list for each table.',
    on: only('diff'),
  },
  approveLabel: { type: text('LABEL'), help: 'A pull request with this label passes fail-on-change.', flag: false },
  githubToken: {
    type: text('TOKEN'),
    help: 'The token for the comment, and for reading the base where git cannot.',
    flag: false,
    // biome-ignore lint/suspicious/noTemplateCurlyInString: an expression for the runner
    inputDefault: '${{ github.token }}',
  },
  comment: { type: SWITCH, default: true, help: 'Keep a comment on the pull request.', flag: false },
  commentKey: {
    type: text('KEY'),
    help: 'Keeps apart the comments of matrix jobs that have the same root and tables.',
    flag: false,
  },
  sarifFile: { type: text('FILE'), help: 'Where to write the findings as SARIF.', flag: false },

  port: {
    type: wholeNumber('N', 0, 65_535),
    default: 8080,
    help: 'The port to listen on, or 0 for any free one.',
    on: only('serve'),
    input: false,
  },
  host: {
    type: text('HOST'),
    default: '127.0.0.1',
    help: 'The address to listen on. With 0.0.0.0, other machines can read the data.',
    on: only('serve'),
    input: false,
  },

  database: {
    type: text('URL'),
    help: "sqlite:FILE, postgres://... or mysql://... By default DATABASE_URL, else Leaf's DB_* variables.",
    on: usesDatabase,
    input: 'database-url',
  },
  connections: {
    type: lines('NAME=URL'),
    default: [] as string[],
    help: 'The URL of each named connection, as NAME=URL, one to a line or flag. By default NAME_DATABASE_URL.',
    on: usesDatabase,
    flag: 'connection',
  },
  dotenv: {
    type: text('FILE'),
    help: "A file of variables that name the database. If nothing names one, the CLI reads the project's .env.",
    on: usesDatabase,
  },
  allowDestructive: {
    type: SWITCH,
    default: false,
    help: 'Allow what loses data. It is backed up first.',
    on: usesDatabase,
  },
  allowPullRequest: {
    type: SWITCH,
    default: false,
    help: 'Allow changes to a database on a pull request or in a merge queue. Meant for service containers.',
    flag: false,
  },
  dryRun: {
    type: SWITCH,
    default: false,
    help: 'Show what would be done, and change nothing.',
    on: (command) => command === 'fix' || usesDatabase(command),
  },
  seed: { type: SWITCH, default: false, help: 'Run the seeds after migrate or reset.', on: only('migrate', 'reset') },
  randomSeed: {
    type: wholeNumber('N', 0),
    help: 'Makes the generated seed rows the same on every run.',
    on: only('migrate', 'reset', 'seed'),
  },
  steps: {
    type: wholeNumber('N', 1),
    default: 1,
    help: 'How many batches rollback undoes.',
    aliases: ['--step', '-s'],
    on: only('rollback'),
  },
  batch: {
    type: text('ID'),
    help: 'The one batch that rollback undoes, as migrate reported it.',
    on: only('rollback'),
  },
  online: {
    type: SWITCH,
    default: false,
    help: 'Build indexes and foreign keys without blocking writes.',
    on: only('migrate'),
  },
  olderThan: {
    type: wholeNumber('DAYS', 0),
    default: 30,
    help: 'The age in days from which prune deletes backups.',
    on: only('prune'),
  },
  lockTimeout: {
    type: wholeNumber('SECONDS', 1),
    default: 5,
    help: 'Seconds to wait for a table that the application holds.',
    on: usesDatabase,
  },
  connectTimeout: {
    type: wholeNumber('SECONDS', 0),
    default: 30,
    help: 'Seconds to wait for a database that is still starting.',
    on: usesDatabase,
  },
} satisfies Record<string, Option>;

type Declared = typeof OPTIONS;

/** Only an option without a default can be undefined. */
export type OptionValues = {
  [Key in keyof Declared]:
    | ReturnType<Declared[Key]['type']['parse']>
    | (Declared[Key] extends { default: unknown } ? never : undefined);
};

/** What a command is asked to do. */
export interface Options extends OptionValues {
  tables: string[];
  env: NodeJS.ProcessEnv;
  /** Whether the project's .env may be read without being named. In a workflow, a pull request could have written it. */
  readsDotenv?: boolean;
  interruption?: Interruption;
  progress(message: string): void;
}

export interface NamedOption extends Option {
  key: string;
  name: string;
}

/** The options that one shell has, by their names there. */
export function optionsOf(shell: 'flag' | 'input'): NamedOption[] {
  return Object.entries<Option>(OPTIONS).flatMap(([key, option]) => {
    const name = option[shell] ?? snakeCase(key).replaceAll('_', '-');
    return name ? [{ ...option, key, name }] : [];
  });
}

/** `given` holds parsed values by key. */
export function withDefaults(given: Record<string, unknown>): OptionValues {
  const values = Object.entries<Option>(OPTIONS).map(([key, option]) => [key, given[key] ?? option.default]);
  return Object.fromEntries(values);
}
