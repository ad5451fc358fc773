// The bundle's entry. Each shell is loaded on demand, so the CLI never pays for GitHub's client.

export async function startCli(): Promise<void> {
  const { runCli } = await import('./cli/main.ts');
  // A reader such as `head` may close the pipe early, which is no fault.
  process.stdout.on('error', () => {});
  process.exitCode = await runCli(process.argv.slice(2), process);
}

export async function startAction(): Promise<void> {
  const { runAction } = await import('./action/main.ts');
  process.exitCode = await runAction();
}
