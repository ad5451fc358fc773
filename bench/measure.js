import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** Without NODE_OPTIONS and the like, which would slow every start and flatter the ratios. */
export const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
);

/** Bash's `times` gives the CPU time of a command with all its threads and children, here on descriptor 4. */
const TIMED = '"$@"; code=$?; times >&4; exit $code';

function cpuSecondsIn(times) {
  const [, children] = String(times).split('\n');
  const parts = [...children.matchAll(/(\d+)m([\d.,]+)s/g)];
  return parts.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds.replace(',', '.')), 0);
}

function timed(command) {
  const start = performance.now();
  const result = spawnSync('bash', ['-c', TIMED, 'bash', ...command], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    env: ENVIRONMENT,
  });
  return { ...result, seconds: (performance.now() - start) / 1000 };
}

/** What starting bash adds to each time. It would flatter the ratio of two short runs. */
const SHELL_SECONDS = Math.min(...Array.from({ length: 10 }, () => timed([':']).seconds));

/** Runs a command once, as a whole process. It has to exit with `code`, or its time would mean nothing. */
function once({ command, code = 0, before }) {
  before?.();
  const { status, error, stderr, output, seconds } = timed(command);
  if (status !== code) throw new Error(`${command.join(' ')} exited with ${status}: ${error ?? stderr}`);
  return {
    seconds: seconds - SHELL_SECONDS,
    cpu: cpuSecondsIn(output[4]),
    megabytes: Number(String(output[3])) / 1024,
  };
}

/** The samples of each job. They take turns, so that noise falls on all alike. */
export function measure(runs, ...jobs) {
  const samples = jobs.map(() => []);
  for (let run = 0; run < runs; run++) for (const [index, job] of jobs.entries()) samples[index].push(once(job));
  return samples;
}

export const WITH_MEMORY = ['--require', resolve('bench/peak-memory.cjs')];
