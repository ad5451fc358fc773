// Measures `migrate` and `status` with nothing to do, beside psql copying the same table out.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { ENVIRONMENT, WITH_MEMORY } from './measure.js';
import { makePlaces } from './projects.js';
import { median } from './table.js';

const POSTGRES = process.env.TEST_POSTGRES_URL ?? 'postgres://postgres@127.0.0.1:5432/postgres';
const TARGET = { ratio: 1.5, megabytes: 150 };

const psql = (url, sql) => ['psql', '-XqAt', '-v', 'ON_ERROR_STOP=1', url, '-c', sql];
const run = ([file, ...args]) => execFileSync(file, args, { stdio: ['ignore', 'ignore', 'ignore'] });

/**
 * The CPU seconds that the whole machine has worked, as Linux counts them. Most of this work is the server's, in
 * processes that are not ours, so the figure needs a local server and an otherwise idle machine.
 */
function busySeconds() {
  if (!existsSync('/proc/stat')) return Number.NaN;
  const [user, nice, system, , , irq, softIrq] = readFileSync('/proc/stat', 'utf8').match(/\d+/g).map(Number);
  return (user + nice + system + irq + softIrq) / 100;
}

/** Runs a command as a whole process. It has to succeed and print `says`, or its time would mean nothing. */
function once({ command: [file, ...args], says = '' }) {
  const [start, busy] = [performance.now(), busySeconds()];
  const result = spawnSync(file, args, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'], env: ENVIRONMENT });
  const sample = { wall: (performance.now() - start) / 1000, cpu: busySeconds() - busy };
  if (result.status !== 0 || !String(result.stdout).includes(says))
    throw new Error(`${file} ${args.join(' ')}: ${result.error ?? result.stdout + result.stderr}`);
  return { ...sample, megabytes: Number(String(result.output[3])) / 1024 };
}

function spread(numbers, unit) {
  if (numbers.some(Number.isNaN)) return 'not measured';
  const [middle, least, most] = [median(numbers), Math.min(...numbers), Math.max(...numbers)].map((n) => n.toFixed(2));
  return `${middle}${unit} (${least} to ${most})`;
}

/** Each ratio is to the run of psql in the same round. */
function printRow(name, samples, peer, hasTarget) {
  const ratios = (kind) => samples.map((sample, round) => sample[kind] / peer[round][kind]);
  const megabytes = Math.max(...samples.map((sample) => sample.megabytes));
  const isMet = median(ratios('wall')) <= TARGET.ratio && megabytes <= TARGET.megabytes;
  const verdict = `${TARGET.ratio}x, ${TARGET.megabytes} MB: ${isMet ? 'met' : '**missed**'}`;
  const seconds = samples.map(({ wall }) => wall);
  const relative = samples === peer ? ['', ''] : [spread(ratios('wall'), 'x'), spread(ratios('cpu'), 'x')];
  const memory = megabytes ? `${Math.round(megabytes)} MB` : '';
  console.log(`| ${[name, spread(seconds, ' s'), ...relative, memory, hasTarget ? verdict : ''].join(' | ')} |`);
}

/** Prints a table of its own. `node` runs the bundle, and the project is written to the folder `root`. */
export function reportIdle(node, root, { rows = 1_000_000, runs = 9 } = {}) {
  const database = `schemagate_bench_idle_${process.pid}`;
  const url = new URL(database, POSTGRES).href;
  const ours = (...args) => [node, ...WITH_MEMORY, 'dist/cli.js', ...args, '--root', root];
  const migrate = ours('migrate', '--database', url);
  const peer = { name: '`psql \\copy` out', command: psql(url, `\\copy "Place" TO '/dev/null' CSV`) };
  const jobs = [
    peer,
    { name: '`migrate`', command: migrate, says: 'nothing to do', hasTarget: true },
    { name: '`status`', command: ours('status', '--database', url), says: 'up to date', hasTarget: true },
    { name: '`check`, which is a part of both', command: ours('check') },
  ];

  makePlaces(root, rows);
  run(psql(POSTGRES, `CREATE DATABASE ${database}`));
  try {
    run(migrate);
    // Or the server would do this in the middle of some run.
    run(psql(url, 'VACUUM ANALYZE'));
    // The jobs take turns, so that noise falls on all alike.
    const rounds = Array.from({ length: runs }, () => jobs.map(once));
    const samplesOf = new Map(jobs.map((job, index) => [job, rounds.map((round) => round[index])]));
    console.log(
      `\nNothing to do, ${rows.toLocaleString('en')} places in PostgreSQL: median and range of ${runs} runs\n`,
    );
    console.log('| Run | Time | Wall time to psql | CPU time to psql | Memory | Target |');
    console.log('| --- | --- | --- | --- | --- | --- |');
    for (const [{ name, hasTarget }, samples] of samplesOf) printRow(name, samples, samplesOf.get(peer), hasTarget);
  } finally {
    run(psql(POSTGRES, `DROP DATABASE ${database}`));
  }
}
