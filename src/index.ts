// The bundle's entry. What `check` needs is loaded with it, and all else on demand: GitHub's client, drivers, faker.

import { runCli } from './cli/main.ts';
import { openTerminal } from './cli/terminal.ts';

export async function startCli(): Promise<void> {
  process.exitCode = await runCli(process.argv.slice(2), openTerminal());
}

export async function startAction(): Promise<void> {
  const { runAction } = await import('./action/main.ts');
  process.exitCode = await runAction();
}

/** The process in which `serve` reads the files. */
export async function startLoader(): Promise<void> {
  await (await import('./commands/serve-loader.ts')).runLoader(JSON.parse(process.argv[2] ?? ''));
}
