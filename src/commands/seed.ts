import { batchOf, distinct, withSessions } from '../database/session/sessions.ts';
import { NO_BATCH, withBatch } from '../model/database-report.ts';
import { messageOf, Refusal } from '../model/errors.ts';
import { parentsFirst } from '../model/order.ts';
import type { DatabaseResult, Result } from '../model/result.ts';
import { byName } from '../model/table.ts';
import { selectTables } from '../project/load.ts';
import { openProject } from '../project/open.ts';
import { describeSeeds, insertSeeds, prepareSeeds, type SeedWork, usesOfSeeds } from '../seed/run.ts';
import { findAddresses } from './addresses.ts';
import { inspect } from './check.ts';
import { forEngines } from './database-findings.ts';
import { refuseDuringRollback } from './database-job.ts';
import { prepareUnderLocks } from './database-work.ts';
import type { Options } from './options.ts';

/** Warnings in `check` that `seed` cannot get past. */
const BLOCKING_WARNINGS = ['seed/unknown-formatter', 'seed/starter'];

/** `follows` is the batch of the migration that these seeds come after. */
export async function seed(options: Options, follows?: string): Promise<Result> {
  const project = await openProject(options);
  const selected = selectTables(project, options.tables);
  const { review } = await inspect(project, selected, false);
  if (review.findings.some(({ severity, rule }) => severity === 'error' || BLOCKING_WARNINGS.includes(rule))) {
    return { ...review, stopped: 'seed did not run: fix the findings first, or name the tables that have none.' };
  }

  const result: DatabaseResult = {
    kind: 'database',
    command: 'seed',
    dryRun: options.dryRun,
    batch: NO_BATCH,
    findings: review.findings,
    databases: [],
  };
  const seeded = parentsFirst(selected.filter(({ seeds }) => seeds && (seeds.repeat > 0 || seeds.truncate)));
  if (seeded.length === 0) return result;

  const tables = byName(project.tables);
  const parents = seeded.flatMap((table) => table.relations.map(({ parent }) => tables.get(parent.table)));
  const needed = new Set([...seeded, ...parents].map((table) => table?.connection));
  // After a migration, the user has heard which databases these are.
  const addresses = findAddresses(
    project,
    { needed, includesGiven: false },
    follows ? { ...options, progress() {} } : options,
  );
  const command = { name: 'seed', createsDatabase: false, declared: [...tables.keys()], follows };
  return withSessions(addresses, command, options, async (sessions) => {
    const all = distinct(sessions);
    refuseDuringRollback(all);
    let work: SeedWork[] = [];
    const { stopped } = await prepareUnderLocks('seed', all, options, async (session) => {
      work = await prepareSeeds(seeded, tables, sessions, options.dryRun && options.seed);
      const own = work.filter((item) => item.session === session);
      describeSeeds(own);
      return { violations: [], uses: usesOfSeeds(own) };
    });
    if (!options.dryRun) await insertSeeds(work, tables, sessions, options.randomSeed);
    const findings = forEngines(review.findings, project, addresses);
    return {
      ...result,
      findings,
      batch: batchOf(all) ?? NO_BATCH,
      databases: all.map(({ report }) => report),
      stopped,
    };
  });
}

/** Seeds after a migration, which stands even if they fail. */
export async function seedAfter(migrated: DatabaseResult, options: Options): Promise<Result> {
  const declared = byName((await openProject(options)).tables);
  const tables = options.tables.filter((name) => declared.has(name));
  if (tables.length === 0 && options.tables.length > 0) return migrated;
  const notSeeded = `${migrated.command} ${options.dryRun ? 'would succeed' : 'succeeded'}, but`;
  try {
    const seeded = await seed({ ...options, tables }, migrated.batch);
    if (seeded.kind !== 'database')
      return { ...migrated, stopped: `${notSeeded} the seeds did not run: fix their findings, and run seed.` };
    const databases = [...migrated.databases];
    for (const report of seeded.databases) {
      const same = databases.find(({ database }) => database === report.database);
      if (!same) databases.push(report);
      for (const part of ['actions', 'statements', 'backups', 'notes'] as const)
        same?.[part].push(...(report[part] as never[]));
    }
    const batch = migrated.batch === NO_BATCH ? seeded.batch : migrated.batch;
    return { ...migrated, batch, databases, stopped: seeded.stopped };
  } catch (error) {
    if (!(error instanceof Refusal))
      throw withBatch(new Error(`${notSeeded} seeding failed: ${messageOf(error)}`, { cause: error }), migrated.batch);
    return { ...migrated, stopped: `${notSeeded} seeding was refused. ${error.message}` };
  }
}
