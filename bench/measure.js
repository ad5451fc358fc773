import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Without NODE_OPTIONS and the like, which would slow every start and flatter the ratios. */
const ENVIRONMENT = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

/** Runs a command once, as a whole process. It has to exit with `code`, or its time would mean nothing. */
function once({ command, code = 0, before }) {
  before?.();
  const start = performance.now();
  const result = spawnSync(command[0], command.slice(1), {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    env: ENVIRONMENT,
  });
  const seconds = (performance.now() - start) / 1000;
  if (result.status !== code)
    throw new Error(`${command.join(' ')} exited with ${result.status}: ${result.error ?? result.stderr}`);
  return { seconds, megabytes: Number(String(result.output[3])) / 1024 };
}

/** The median time and the highest memory of each job. They take turns, so that noise falls on all alike. */
export function measure(runs, ...jobs) {
  const samples = jobs.map(() => []);
  for (let run = 0; run < runs; run++) for (const [index, job] of jobs.entries()) samples[index].push(once(job));
  return samples.map((own) => ({
    seconds: own.map(({ seconds }) => seconds).sort((a, b) => a - b)[Math.floor(runs / 2)],
    megabytes: Math.max(...own.map(({ megabytes }) => megabytes)),
  }));
}

export const WITH_MEMORY = ['--require', resolve('bench/peak-memory.cjs')];
