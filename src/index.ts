// The bundle's entry. What `check` needs is loaded with it, and all else on demand: GitHub's client, drivers, faker.
import { runCli } from './cli/main.ts';

export async function startCli(): Promise<void> {
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on('error', () => {});
  process.exitCode = await runCli(process.argv.slice(2), process);
}

export async function startAction(): Promise<void> {
  const { runAction } = await import('./action/main.ts');
  process.exitCode = await runAction();
}
