import { CannotRun } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { suggest } from '../text/suggest.ts';
import { quote } from '../text/words.ts';

export interface Command {
  summary: string;
  /** Command lines for its help, without the program's name. */
  examples: string[];
  /** Leaf's spelling. */
  alias?: string;
  /** Its arguments, as the usage line shows them. */
  operands?: '[table...]' | '<table>' | '[rule]';
  /** What it does to databases. One that `builds` tables also creates a SQLite file that is not there. */
  database?: 'reads' | 'writes' | 'builds';
  /** Its result is the one that a pull request's comment shows. */
  reviews?: boolean;
  makesDocument?: boolean;
  /** `output` is a folder that it writes itself, and not a file for its result. */
  writesFolder?: boolean;
  /** It runs until it is stopped, so the Action does not have it. */
  keepsRunning?: boolean;
}

export const COMMANDS = {
  check: {
    summary: 'lint the schemas and seeds, and check the CSV files (the default)',
    examples: ['check', 'check assets/Product.csv'],
    operands: '[table...]',
    reviews: true,
  },
  diff: {
    summary: 'show schema and row changes of this branch, or since a git revision',
    examples: ['diff', 'diff --base v1.2.0 --fail-on-change destructive'],
    operands: '[table...]',
    reviews: true,
  },
  fix: {
    summary: 'put right the findings that have one right answer',
    examples: ['fix --dry-run'],
    operands: '[table...]',
  },
  migrate: {
    summary: 'bring the database to the schema, and load the CSV assets',
    examples: ['migrate --dry-run', 'migrate --database postgres://app@localhost/shop'],
    alias: 'db:migrate',
    operands: '[table...]',
    database: 'builds',
  },
  status: {
    summary: 'show pending changes, drift and history; exit 1 if the database differs from the schema',
    examples: ['status --dotenv .env.staging'],
    operands: '[table...]',
    database: 'reads',
  },
  rollback: {
    summary: 'undo the last batch of changes, values included',
    examples: ['rollback --steps 2'],
    alias: 'db:rollback',
    operands: '[table...]',
    database: 'writes',
  },
  redo: {
    summary: 'take back the last rollback, values included',
    examples: ['redo --dry-run'],
    database: 'writes',
  },
  seed: {
    summary: "insert the schemas' seeds",
    examples: ['seed users --random-seed 1'],
    alias: 'db:seed',
    operands: '[table...]',
    database: 'writes',
  },
  reset: {
    summary: 'back up and drop the tables, and build them anew',
    examples: ['reset --seed --allow-destructive'],
    alias: 'db:reset',
    operands: '[table...]',
    database: 'builds',
  },
  drop: {
    summary: 'back up and drop the tables',
    examples: ['drop users --allow-destructive'],
    alias: 'db:drop',
    operands: '[table...]',
    database: 'writes',
  },
  prune: {
    summary: 'delete old backups',
    examples: ['prune --older-than 7'],
    operands: '[table...]',
    database: 'writes',
  },
  new: {
    summary: 'write a starter Leaf schema file',
    examples: ['new posts'],
    alias: 'g:schema',
    operands: '<table>',
  },
  init: {
    summary: 'write .assetsapi/schema.yaml from the CSV files that are there',
    examples: ['init', 'init --add'],
  },
  docs: {
    summary: 'print a data dictionary in Markdown',
    examples: ['docs --output DICTIONARY.md'],
    makesDocument: true,
    operands: '[table...]',
  },
  openapi: {
    summary: 'print an OpenAPI 3.1 definition',
    examples: ['openapi --output openapi.yaml'],
    makesDocument: true,
    operands: '[table...]',
  },
  site: {
    summary: 'write a static site of the tables and their rows to the folder in --output',
    examples: ['site --output _site'],
    writesFolder: true,
    operands: '[table...]',
  },
  serve: {
    summary: 'serve the CSV assets as the OpenAPI definition describes, and the site beside them',
    examples: ['serve --port 3000'],
    keepsRunning: true,
    operands: '[table...]',
  },
  explain: {
    summary: 'print a rule with an example, or list the rules',
    examples: ['explain csv/too-long'],
    operands: '[rule]',
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

export function commandNamed(name: CommandName): Command {
  return COMMANDS[name];
}

/** A command by its name or by Leaf's. */
export function parseCommand(written: string): CommandName {
  const command = COMMAND_NAMES.find((name) => name === written || commandNamed(name).alias === written);
  if (command) return command;
  throw new CannotRun(`Unknown command ${quote(written)}. ${suggest(written, COMMAND_NAMES)}`);
}

/** Whether a result goes to the file in `output`. What stops a document must not take its place there. */
export function goesToOutput(name: CommandName, { kind }: Result): boolean {
  const { makesDocument, writesFolder } = commandNamed(name);
  return !writesFolder && (kind === 'output' || !makesDocument);
}

export function writesToDatabase(name: CommandName): boolean {
  const { database } = commandNamed(name);
  return database === 'writes' || database === 'builds';
}
