import type { Result } from '../model/result.ts';
import { check } from './check.ts';
import type { CommandName } from './commands.ts';
import type { Options } from './options.ts';

type Run = (options: Options) => Promise<Result>;

const databaseCommands = () => import('./database.ts');
const documentCommands = () => import('./documents.ts');

/** Loaded on demand: `check` pays for no driver and no faker. */
const LOADERS: Record<CommandName, () => Promise<Run>> = {
  check: async () => check,
  diff: async () => (await import('./diff.ts')).diff,
  fix: async () => (await import('./fix.ts')).fix,
  migrate: async () => (await databaseCommands()).migrate,
  status: async () => (await databaseCommands()).status,
  rollback: async () => (await import('./rollback.ts')).rollback,
  redo: async () => (await import('./redo.ts')).redo,
  seed: async () => (await import('./seed.ts')).seed,
  reset: async () => (await databaseCommands()).reset,
  drop: async () => (await databaseCommands()).drop,
  prune: async () => (await databaseCommands()).prune,
  new: async () => (await documentCommands()).newTable,
  init: async () => (await import('./init.ts')).init,
  docs: async () => (await documentCommands()).docs,
  openapi: async () => (await documentCommands()).openapi,
  site: async () => (await import('./site.ts')).site,
  serve: async () => (await import('./serve.ts')).serve,
  explain: async () => (await import('./explain.ts')).explain,
};

export async function runCommand(command: CommandName, options: Options): Promise<Result> {
  return (await LOADERS[command]())(options);
}
