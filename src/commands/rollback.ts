import { type HistoryEntry, ofKind, type SharedStep } from '../database/history/entry.ts';
import { amendLeafRecords } from '../database/leaf/amend.ts';
import { checkReversals } from '../database/rollback/prepare.ts';
import { reversalsOf } from '../database/rollback/reversal.ts';
import { entriesOf, isUndoing, undo } from '../database/rollback/rollback.ts';
import type { Session } from '../database/session/session.ts';
import type { Sessions } from '../database/session/sessions.ts';
import { NO_BATCH } from '../model/database-report.ts';
import { CannotRun, Refusal } from '../model/errors.ts';
import type { Result } from '../model/result.ts';
import { count, list, quote } from '../text/words.ts';
import { type DatabaseJob, onDatabases } from './database-job.ts';
import type { Prepared } from './database-work.ts';
import type { Options } from './options.ts';

export function rollback(options: Options): Promise<Result> {
  if (options.batch !== undefined && options.steps !== 1)
    throw new CannotRun('rollback takes --batch or --steps, not both.');
  return onDatabases('rollback', options, 'nothing', async (session, job): Promise<Prepared> => {
    // Running an interrupted rollback again finishes it, and undoes no more than that.
    const interrupted = job.sessions.flatMap(({ history }) => history.standing.filter(isUndoing));
    const isResuming = interrupted.some(({ batch }) => batch === (options.batch ?? batch));
    const { standing } = session.history;
    const entries = isResuming ? standing.filter(isUndoing) : chooseEntries(session, job, options);
    if (!isResuming && interrupted.length > 0 && entries.length > 0)
      throw new Refusal('The rollback of another batch was interrupted. Run rollback without --batch to finish it.');

    const { reversals, uses } = await checkReversals(session, reversalsOf(entries, standing), isResuming);
    const at = (isResuming && interrupted[0]?.undo?.at) || session.startedAt;
    return {
      violations: [],
      uses,
      async apply() {
        await undo(session, reversals, at);
        await amendLeafRecords(session, entries, job.scopeOf(session).tables);
      },
      finish: () => session.history.setState(entries, 'undone'),
    };
  });
}

/** What to undo in this database. */
function chooseEntries(session: Session, job: DatabaseJob, options: Options): HistoryEntry[] {
  const { standing } = session.history;
  const { tables, batch } = options;
  const batches = batch === undefined ? newestBatches(session, job, options) : namedBatch(session, job, batch, tables);
  // Without --batch, a later batch in another database would have been the one to undo.
  const isConcerned = (entry: HistoryEntry): boolean =>
    batch === undefined ? entry.batch >= (batches[0] ?? '') : entry.batch === batch;
  const shared = tables.length > 0 ? [] : ofKind(standing, 'shared').filter(isConcerned);
  requireConnections(shared, job.connections);

  const entries = entriesOf(standing, tables).filter((entry) => batches.includes(entry.batch));
  if (batch !== undefined) refuseOvertaken(entries, standing);
  return [...entries, ...shared];
}

/** Across all databases, oldest first. */
function newestBatches({ report }: Session, { sessions }: DatabaseJob, { tables, steps }: Options): string[] {
  const entries = sessions.flatMap(({ history }) => entriesOf(history.standing, tables));
  const batches = [...new Set(entries.map(({ batch }) => batch))].sort().slice(-steps);
  const available = batches.length === 0 ? 'nothing' : `only ${count(batches.length, 'step')}`;
  if (batches.length < steps) report.notes.push(`The history has ${available} to undo.`);
  return batches;
}

function namedBatch({ report }: Session, { sessions }: DatabaseJob, batch: string, tables: string[]): string[] {
  if (batch === NO_BATCH) {
    report.notes.push(`The batch is ${NO_BATCH}, so there is nothing to undo.`);
    return [];
  }
  const isOwn = (entry: HistoryEntry): boolean => entry.batch === batch;
  if (!sessions.some(({ history }) => history.entries.some(isOwn)))
    throw new CannotRun(
      `The history has no batch ${quote(batch)}. Give the one that migrate reported, or one that status lists.`,
    );
  if (!sessions.some(({ history }) => entriesOf(history.standing, tables).some(isOwn)))
    report.notes.push(`The batch ${batch} is undone already.`);
  return [batch];
}

/** A step can be taken back only from the shape that it left. */
function refuseOvertaken(entries: HistoryEntry[], standing: HistoryEntry[]): void {
  const tables = entries.map(({ table }) => table);
  const later =
    tables.length === 0
      ? []
      : entriesOf(standing, tables).filter(
          (entry) => entry.batch !== entries[0]?.batch && entry.id > (entries[0]?.id ?? 0),
        );
  if (later.length === 0) return;
  const batches = [...new Set(later.map(({ batch }) => batch))].reverse();
  throw new Refusal(
    `Later batches have changed ${list([...new Set(later.map(({ table }) => table))])}. Undo ${list(batches)} first.`,
  );
}

export function requireConnections(shared: { step: SharedStep }[], connections: Sessions): void {
  const absent = shared.flatMap(({ step }) => step.connections).find((name) => !connections.has(name ?? undefined));
  if (absent === undefined) return;
  throw new CannotRun(
    `The batch also changed the database of ${absent ?? 'the default connection'}. Give its URL with --connection or --database, or name the tables to roll back.`,
  );
}
