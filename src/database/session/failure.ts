import { withBatch } from '../../model/database-report.ts';
import { CannotRun, messageOf, Refusal } from '../../model/errors.ts';
import { list } from '../../text/words.ts';
import type { Database } from '../engine/database.ts';
import type { Session } from './session.ts';

interface Circumstances {
  lockTimeout: number;
  dryRun: boolean;
  /** The command's first part has committed, and this is its seeding. */
  isSecondPart: boolean;
}

/** The error of a run that has failed, with what that leaves in the databases. */
export function explain(
  error: unknown,
  databases: Database[],
  sessions: Session[],
  circumstances: Circumstances,
): unknown {
  const { lockTimeout, dryRun, isSecondPart } = circumstances;
  const state = describeState(sessions, isSecondPart);
  const batch = sessions.find(({ committed }) => committed !== 'nothing')?.batch;
  if (error instanceof Refusal) return withBatch(new Refusal(`${error.summary} ${state}`, error.reasons), batch);
  if (databases.some((database) => database.isLockTimeout(error))) {
    const advice = 'Try again when the application is quieter, or raise --lock-timeout.';
    return withBatch(
      new CannotRun(`A table stayed locked for ${lockTimeout} s, so the run timed out. ${advice}\n${state}`),
      batch,
    );
  }
  if (sessions.length === 0 || dryRun) return error;
  return withBatch(new CannotRun(`${messageOf(error)}\n${state}`, { cause: error }), batch);
}

/** What a run that ends now leaves in the databases. */
export function describeState(sessions: Session[], isSecondPart: boolean): string {
  const labelsOf = (committed: Session['committed']): string =>
    list(sessions.filter((session) => session.committed === committed).map(({ options }) => options.label));
  const [changed, unknown, unchanged] = [labelsOf('changes'), labelsOf('unknown'), labelsOf('nothing')];
  const [first] = sessions;
  if (!first || !(changed || unknown)) return isSecondPart ? 'No seed was inserted.' : 'Nothing was changed.';
  const isUndoable = !['rollback', 'redo', 'prune'].includes(first.options.command);
  return [
    changed && `Changes have been committed in ${changed}.`,
    unknown && `Changes may have been committed in ${unknown}, which did not answer.`,
    unchanged && `None were in ${unchanged}.`,
    `Run the command again to finish${isUndoable ? `, or rollback to undo them. Their batch is ${first.batch}` : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
