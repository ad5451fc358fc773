import type { CheckedFile } from '../data/rows/check-file.ts';
import type { TableUse } from '../database/engine/table-use.ts';
import type { Scope } from '../database/plan/plan.ts';
import { isRedoing } from '../database/rollback/redo.ts';
import { isUndoing } from '../database/rollback/rollback.ts';
import type { Session } from '../database/session/session.ts';
import { batchOf, distinct, type Sessions, withSessions } from '../database/session/sessions.ts';
import { NO_BATCH } from '../model/database-report.ts';
import { CannotRun, Refusal } from '../model/errors.ts';
import type { Finding } from '../model/finding.ts';
import type { DatabaseResult, Result } from '../model/result.ts';
import { RULES } from '../model/rules.ts';
import { byName, type Table } from '../model/table.ts';
import { type Project, selectTables } from '../project/load.ts';
import { openProject } from '../project/open.ts';
import { findAddresses } from './addresses.ts';
import { inspect } from './check.ts';
import type { CommandName } from './commands.ts';
import { commandNamed, writesToDatabase } from './commands.ts';
import { forEngines, unrelatedTo } from './database-findings.ts';
import { apply, type Prepared, prepareUnderLocks } from './database-work.ts';
import type { Options } from './options.ts';

/** What a command knows while it prepares its work. */
export interface DatabaseJob {
  files: Map<string, CheckedFile>;
  sessions: Session[];
  connections: Sessions;
  /** Present once the work has been prepared, and the locks for this have been taken. */
  lockedFor?: TableUse[];
  scopeOf(session: Session): Scope;
}

/** What has to be free of errors for a command to run. A rollback has to work whatever state the files are in. */
type Needs = 'schemas and rows' | 'schemas' | 'nothing';

export const isSeedFinding = ({ rule }: Finding): boolean => rule.startsWith('seed/');

/** The frame of every command that changes tables: check the files, connect, prepare everywhere, get consent, apply. */
export async function onDatabases(
  command: CommandName,
  options: Options,
  needs: Needs,
  prepare: (session: Session, job: DatabaseJob) => Promise<Prepared>,
): Promise<Result> {
  const project = await openProject(options, needs === 'nothing');
  const declared = byName(project.tables);
  const named = options.tables.filter((name) => declared.has(name));
  const selected =
    options.tables.length > 0 ? project.tables.filter(({ name }) => named.includes(name)) : project.tables;
  const { files, review } = await inspect(project, selected, needs === 'schemas and rows');
  const stop = (findings: Finding[]): Result => ({
    ...review,
    findings,
    stopped: `${command} did not run: fix the findings first.`,
  });
  if (
    needs !== 'nothing' &&
    isBlocked(project, review.findings, selected, needs === 'schemas and rows' ? files : undefined, options)
  )
    return stop(review.findings);

  const needed = new Set(selected.map((table) => table.connection));
  const includesGiven = named.length === 0 || named.length < options.tables.length;
  const addresses = findAddresses(project, { needed, includesGiven }, options);
  const findings = needs === 'nothing' ? [] : forEngines(review.findings, project, addresses);
  if (findings.some((finding) => blocks(finding, options))) return stop(findings);
  return withSessions(
    addresses,
    { name: command, createsDatabase: commandNamed(command).database === 'builds', declared: [...declared.keys()] },
    options,
    async (byConnection): Promise<DatabaseResult> => {
      const sessions = distinct(byConnection);
      const isIn = (session: Session, table: Table | undefined): boolean =>
        table !== undefined && byConnection.get(table.connection) === session;
      const scopeOf = (session: Session): Scope => ({
        tables: selected.filter((table) => isIn(session, table)),
        maxRemovedRows: project.settings.maxRemovedRows,
        collation: session.options.collation,
        isOnline: options.online && command === 'migrate',
        isHere: (name) => isIn(session, declared.get(name)),
        isDropped: (name) => !declared.has(name) && (options.tables.length === 0 || options.tables.includes(name)),
      });
      // A table whose file is gone can still be named, to drop it or to roll it back.
      const isRemembered = (name: string): boolean =>
        sessions.some(({ history }) => history.entries.some(({ table }) => table === name));
      selectTables(
        project,
        options.tables.filter((name) => !isRemembered(name)),
      );
      if (needs !== 'nothing' && writesToDatabase(command)) refuseDuringRollback(sessions);

      const { prepared, stopped } = await prepareUnderLocks(command, sessions, options, (session, lockedFor) =>
        prepare(session, { files, sessions, connections: byConnection, lockedFor, scopeOf }),
      );
      for (const [session, work] of prepared) {
        await apply(session, work);
        const isFinished = ({ state, table }: { state: string; table: string }): boolean =>
          state === 'running' && (options.tables.length === 0 || !declared.has(table) || named.includes(table));
        if (needs !== 'nothing') await session.history.setState(session.history.entries.filter(isFinished), 'done');
      }
      const addsBatch = needs !== 'nothing' && writesToDatabase(command);
      return {
        kind: 'database',
        command,
        dryRun: options.dryRun,
        batch: addsBatch ? (batchOf(sessions) ?? NO_BATCH) : undefined,
        findings,
        unrelated: unrelatedTo(sessions, findings, selected),
        databases: sessions.map(({ report }) => report),
        stopped,
      };
    },
  );
}

function blocks(finding: Finding, { failOn }: Options): boolean {
  return !isSeedFinding(finding) && (finding.severity === 'error' || failOn === 'warning');
}

/** Settings can lower an error's severity, but they cannot make a table or file readable that is not. */
function isBlocked(
  project: Project,
  findings: Finding[],
  selected: Table[],
  files: Map<string, CheckedFile> | undefined,
  options: Options,
): boolean {
  // Whether those about other engines count is known once the addresses are.
  if (findings.some((finding) => blocks(finding, options) && finding.rule !== 'schema/portability')) return true;
  const unclear =
    project.unreadable[0] ??
    selected.find(
      (table) => table.isPartial || (files && table.leafState === undefined && !files.get(table.name)?.isComplete),
    )?.name;
  if (unclear === undefined) return false;
  const lowered = Object.keys(project.settings.rules ?? {}).filter(
    (id) => RULES[id as keyof typeof RULES].severity === 'error',
  );
  throw new CannotRun(
    `${unclear} cannot be read in full, so no database is changed. To see why, restore the severity of these rules: ${lowered.join(', ') || 'those that comments ignore'}.`,
  );
}

export function refuseDuringRollback(sessions: Session[]): void {
  for (const { history, options } of sessions) {
    const command = history.standing.some(isRedoing) ? 'redo' : history.standing.some(isUndoing) && 'rollback';
    if (command)
      throw new Refusal(`A ${command} in ${options.label} was interrupted. Run ${command} again to finish it.`);
  }
}
