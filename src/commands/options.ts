import type { Risk } from '../model/change.ts';
import type { Engine } from '../model/engine.ts';
import { CannotRun } from '../model/errors.ts';
import { suggest } from '../text/suggest.ts';
import { quote } from '../text/words.ts';

export const FAIL_ON = ['error', 'warning', 'never'] as const;
export const FAIL_ON_CHANGE = ['destructive', 'breaking', 'risky', 'never'] as const;

/** What a command is asked to do. The CLI fills this from flags, and the Action from inputs. */
export interface Options {
  root: string;
  tables: string[];
  engine?: Engine;
  failOn: (typeof FAIL_ON)[number];
  failOnChange: Exclude<Risk, 'safe'> | 'never';
  base?: string;
  /** The file that the result goes to. */
  output?: string;

  database?: string;
  /** Each as `NAME=URL`. */
  connections: string[];
  allowDestructive: boolean;
  dryRun: boolean;
  seed: boolean;
  randomSeed?: number;
  steps: number;
  /** In days. */
  olderThan: number;
  /** Seconds to wait for a table that the application holds. */
  lockTimeout: number;
  /** Seconds to wait for a database that is still starting. */
  connectTimeout: number;

  env: NodeJS.ProcessEnv;
  progress(message: string): void;
}

export const DEFAULTS = {
  root: '.',
  tables: [],
  failOn: 'error',
  failOnChange: 'never',
  connections: [],
  allowDestructive: false,
  dryRun: false,
  seed: false,
  steps: 1,
  olderThan: 30,
  lockTimeout: 5,
  connectTimeout: 30,
} satisfies Partial<Options>;

export function parseChoice<T extends string>(name: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw new CannotRun(`${name} cannot be ${quote(value)}. ${suggest(value, choices)}`);
  return choice;
}

export function parseWholeNumber(name: string, value: string, least: number): number {
  if (/^\d{1,10}$/.test(value) && Number(value) >= least) return Number(value);
  throw new CannotRun(`${name} has to be a whole number from ${least} up, not ${quote(value)}.`);
}
