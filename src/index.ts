// The bundle's entry. What `check` needs is loaded with it, and all else on demand: GitHub's client, drivers, faker.

import { runCli } from './cli/main.ts';
import { openTerminal } from './cli/terminal.ts';
import { threading } from './data/rows/fast/threads.ts';

export async function startCli(workerScript: string): Promise<void> {
  threading.script = workerScript;
  process.exitCode = await runCli(process.argv.slice(2), openTerminal());
}

export async function startAction(workerScript: string): Promise<void> {
  threading.script = workerScript;
  const { runAction } = await import('./action/main.ts');
  process.exitCode = await runAction();
}

/** The process in which `serve` reads the files. */
export async function startLoader(workerScript: string): Promise<void> {
  threading.script = workerScript;
  await (await import('./commands/serve-loader.ts')).runLoader(JSON.parse(process.argv[2] ?? ''));
}

export async function startWorker(): Promise<void> {
  (await import('./data/rows/fast/worker.ts')).scanPart();
}
