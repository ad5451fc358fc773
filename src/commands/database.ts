import { pruneBackups } from '../database/apply/prune.ts';
import { claimsFrom } from '../database/history/claims.ts';
import { summarise } from '../database/history/summary.ts';
import { recordForLeaf } from '../database/leaf/record.ts';
import { prepareDrop } from '../database/migrate/drop.ts';
import { applyMigration, prepareMigration } from '../database/migrate/migration.ts';
import { applyStage } from '../database/migrate/stages.ts';
import { isRedoing } from '../database/rollback/redo.ts';
import { entriesOf, isUndoing } from '../database/rollback/rollback.ts';
import type { Session } from '../database/session/session.ts';
import { withChanges } from '../database/shape/shape.ts';
import type { Result } from '../model/result.ts';
import type { Table } from '../model/table.ts';
import { type DatabaseJob, onDatabases } from './database-job.ts';
import type { Options } from './options.ts';

// Each command first prepares its work in every database, which changes nothing, and only then applies it.

export async function migrate(options: Options): Promise<Result> {
  const result = await onDatabases('migrate', options, 'schemas and rows', async (session, job) => {
    const migration = await prepareMigration(session, job.scopeOf(session), job);
    return { ...migration, apply: () => applyMigration(session, migration) };
  });
  return thenSeed(result, options);
}

export function status(options: Options): Promise<Result> {
  return onDatabases(
    'status',
    { ...options, dryRun: true, allowDestructive: true },
    'schemas and rows',
    async (session, job) => {
      const { violations } = await prepareMigration(session, job.scopeOf(session), job);
      const { report, history } = session;
      report.history = summarise(history.entries, session.tables);
      report.notes.push(...violations.map((violation) => `migrate would refuse: ${violation}`));
      const interrupted = history.standing.find((entry) => isUndoing(entry) || isRedoing(entry));
      if (interrupted)
        report.actions.push({
          table: interrupted.table,
          description: `finish the interrupted ${isUndoing(interrupted) ? 'rollback' : 'redo'}`,
        });
      return { violations: [], uses: [], apply: async () => {} };
    },
  );
}

/** The declared tables of the command and, if it names none, those that were declared once. */
function tablesToDrop(session: Session, job: DatabaseJob): string[] {
  const scope = job.scopeOf(session);
  const currentName = ({ name, renamedFrom }: Table): string =>
    renamedFrom && !session.tables.has(name) ? renamedFrom.name : name;
  return [
    ...scope.tables.map(currentName),
    ...[...claimsFrom(session.history.standing).keys()].filter(scope.isDropped),
  ];
}

export function drop(options: Options): Promise<Result> {
  return onDatabases('drop', options, 'schemas', async (session, job) => {
    const { names, targets, violations, uses } = await prepareDrop(session, tablesToDrop(session, job));
    const apply = async (): Promise<void> => {
      await applyStage(session, targets);
      await recordForLeaf(session, [], names);
    };
    return { violations, uses, apply };
  });
}

export async function reset(options: Options): Promise<Result> {
  const result = await onDatabases('reset', options, 'schemas and rows', async (session, job) => {
    const scope = job.scopeOf(session);
    const { names, targets, restoredForeignKeys, violations, uses } = await prepareDrop(
      session,
      tablesToDrop(session, job),
      scope.tables.map(({ name }) => name),
    );
    const remaining = withChanges(
      session.tables,
      [...targets].map(([name, { shape }]) => [name, shape]),
    );
    const migration = await prepareMigration(session, scope, job, remaining);
    const apply = async (): Promise<void> => {
      await applyStage(session, targets);
      await recordForLeaf(session, [], names);
      await applyMigration(session, migration);
      await applyStage(session, restoredForeignKeys);
    };
    return { violations: [...violations, ...migration.violations], uses: [...uses, ...migration.uses], apply };
  });
  return thenSeed(result, options);
}

export function prune(options: Options): Promise<Result> {
  return onDatabases('prune', options, 'nothing', async (session) => ({
    violations: [],
    uses: [],
    apply: () => pruneBackups(session, entriesOf(session.history.entries, options.tables), options.olderThan),
  }));
}

/** Seeds are a run of their own, so that their faults stop only them. */
async function thenSeed(migrated: Result, options: Options): Promise<Result> {
  if (!options.seed || migrated.kind !== 'database' || migrated.stopped) return migrated;
  return (await import('./seed.ts')).seedAfter(migrated, options);
}
