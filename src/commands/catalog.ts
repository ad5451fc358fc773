import type { Options } from './options.ts';
import type { Result } from './result.ts';

export interface Command {
  summary: string;
  /** Leaf's spelling. */
  alias?: string;
  /** Its arguments, as the usage line shows them. */
  operands?: '[table...]' | '<table>';
  /** What it needs besides the project's files. */
  uses?: 'git' | 'database';
  /** Loaded on demand: `check` pays for no driver and no faker. */
  load(): Promise<(options: Options) => Promise<Result>>;
}

export const COMMANDS = {
  check: {
    summary: 'lint the schemas and seeds, and check the CSV files (the default)',
    operands: '[table...]',
    load: async () => (await import('./check.ts')).check,
  },
  diff: {
    summary: 'show schema and row changes from a git revision to the work tree',
    operands: '[table...]',
    uses: 'git',
    load: async () => (await import('./diff.ts')).diff,
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];

export function commandNamed(name: CommandName): Command {
  return COMMANDS[name];
}
