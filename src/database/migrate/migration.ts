import type { CheckedFile } from '../../data/rows/check-file.ts';
import { describeColumns } from '../../model/table.ts';
import { list } from '../../text/words.ts';
import { rename } from '../apply/reshape.ts';
import { type TableUse, tablesFor } from '../engine/table-use.ts';
import { claimsOfBoth } from '../leaf/claims.ts';
import { recordForLeaf } from '../leaf/record.ts';
import { applyLoads, usesOfLoad } from '../load/apply.ts';
import { type Load, planLoads } from '../load/plan.ts';
import { describeFills } from '../plan/backfill.ts';
import { describeDrift, describePlan } from '../plan/describe.ts';
import { backupHints, overtakenRenames, renameHints } from '../plan/hints.ts';
import { type Plan, planShapes, type Scope } from '../plan/plan.ts';
import type { Relaxation } from '../plan/relax.ts';
import { unknownDefinitions } from '../preflight/definitions.ts';
import { describeIrreversible, lostReplicaIdentities } from '../preflight/irreversible.ts';
import { structuralViolations } from '../preflight/structure.ts';
import { rowViolations, type Violations } from '../preflight/violations.ts';
import type { Session } from '../session/session.ts';
import { columnIn, needsValue, type Shapes } from '../shape/shape.ts';
import { onlineViolations } from './online.ts';
import { planRoute, type Route, usesOfRoute } from './route.ts';
import { followRoute } from './stages.ts';

/** A migration of one database that has been planned and checked, and has not changed anything yet. */
export interface Migration {
  scope: Scope;
  plan: Plan;
  loads: Map<string, Load>;
  /** Why it cannot be applied. */
  violations: string[];
  /** What the user may have meant, if it is refused. */
  hints: string[];
  uses: TableUse[];
}

export interface Circumstances {
  files: Map<string, CheckedFile>;
  /** Present once the rows have been asked, and the locks for this have been taken. */
  lockedFor?: TableUse[];
}

/** Plans from `shapes`, asks the rows, and puts what would be done into the session's report. */
export async function prepareMigration(
  session: Session,
  scope: Scope,
  circumstances: Circumstances,
  shapes: Shapes = session.tables,
): Promise<Migration> {
  const { dialect, report } = session;
  const plan = planShapes(shapes, await claimsOfBoth(session, scope.tables), scope, dialect);
  const files = new Map([...circumstances.files].filter(([name]) => plan.targets.get(name)?.shape));
  const loads = await planLoads(session, plan, worthComparing(files, plan, circumstances.lockedFor), {
    maxRemovedRows: scope.maxRemovedRows,
    isLocked: circumstances.lockedFor !== undefined,
  });
  const route = planRoute(session, plan, relaxationsOf(loads), scope.isOnline);
  const { reasons, losses } = await askDatabase(session, plan, route, loads, { ...circumstances, files });
  const violations = [
    ...unbuildable(plan, loads),
    ...structuralViolations(session, plan.live, [...route.stages, route.end], plan.renames),
    ...lostReplicaIdentities(plan.live, route.end),
    ...onlineViolations(route, dialect),
    ...reasons,
  ];

  const loading = [...loads.values()];
  report.actions.push(
    ...describePlan(plan, dialect),
    ...describeFills(route.fills),
    ...losses,
    ...loading.map((load) => load.action),
  );
  report.drift = describeDrift(plan, session.catalog, scope.isHere);
  const hints = [...renameHints(plan), ...overtakenRenames(plan), ...backupHints(plan, session.history.standing)];
  report.notes.push(...hints, ...describeIrreversible(session, plan.live, route.end), ...notesOn(session, plan, scope));
  return {
    scope,
    plan,
    loads,
    violations,
    hints,
    uses: usesOfRoute(session, plan, route, loading.flatMap(usesOfLoad)),
  };
}

/** Writers should not wait while a table that equalled its file a moment ago is compared with it again. */
function worthComparing(
  files: Circumstances['files'],
  { live, renames }: Plan,
  lockedFor: TableUse[] | undefined,
): Circumstances['files'] {
  if (!lockedFor) return files;
  const changing = [...tablesFor(lockedFor, 'alter', 'write', 'stage'), ...renames.map(({ to }) => to)];
  return new Map([...files].filter(([name]) => changing.includes(name) || !live.has(name)));
}

async function askDatabase(
  session: Session,
  plan: Plan,
  route: Route,
  loads: Map<string, Load>,
  { files, lockedFor }: Circumstances,
): Promise<Violations> {
  const unknown = await unknownDefinitions(session, plan);
  if (unknown.length > 0) return { reasons: unknown, losses: [] };
  const losingRows = new Set([...loads].filter(([, load]) => load.losesRows).map(([name]) => name));
  // What is built online must not be asked about while writers wait. The engine checks it as it builds.
  const shapes = (lockedFor && route.stages.at(-1)) || route.end;
  const targets = new Map(
    [...plan.targets].map(([name, target]) => [name, { ...target, shape: shapes.get(name) ?? null }]),
  );
  return rowViolations(session, { ...plan, targets }, { files, losingRows, fills: route.fills });
}

function notesOn({ writer, dialect }: Session, { live, claims }: Plan, scope: Scope): string[] {
  const adopted = scope.tables.filter(({ name }) => live.has(name) && !claims.has(name)).map(({ name }) => name);
  const away = scope.tables.flatMap(({ name, relations }) =>
    relations
      .filter(({ constraint, parent }) => constraint && !scope.isHere(parent.table))
      .map(
        ({ columns, parent }) =>
          `${name}.${describeColumns(columns)} gets no foreign key, because ${parent.table} is in another database.`,
      ),
  );
  return [
    ...(adopted.length > 0
      ? [`Built by something else, and ${writer ? 'now' : 'to be'} adopted: ${list(adopted)}.`]
      : []),
    ...away,
    ...(scope.isOnline && !dialect.online
      ? ['--online has no effect here: this engine has one writer at a time.']
      : []),
  ];
}

function unbuildable({ live, targets }: Plan, loads: Map<string, Load>): string[] {
  return [...targets].flatMap(([name, { table, shape }]) => {
    const unsupported =
      table?.columns.filter((column) => column.unsupported && !columnIn(live.get(name), column.name)) ?? [];
    const isOthers = (column: string): boolean => !table?.columns.some((declared) => declared.name === column);
    const unfilled = loads.get(name)?.addsRows
      ? (shape?.columns ?? []).filter((column) => isOthers(column.name) && needsValue(column))
      : [];
    return [
      ...unsupported.map(
        (column) =>
          `${name}.${column.name} has ${column.unsupported}, which migrate cannot apply. Let Leaf build that column first.`,
      ),
      ...unfilled.map(
        (column) =>
          `${name}.${column.name} is required and not declared, so new rows have no value for it. Declare it, or give it a default.`,
      ),
    ];
  });
}

function relaxationsOf(loads: Map<string, Load>): Map<string, Relaxation> {
  return new Map([...loads].map(([name, load]) => [name, load.relaxation]));
}

export async function applyMigration(session: Session, { scope, plan: first, loads }: Migration): Promise<void> {
  const plan = await applyRenames(session, first, scope);
  const route = planRoute(session, plan, relaxationsOf(loads), scope.isOnline);
  await followRoute(session, plan, route, () => applyLoads(session, [...loads.values()]));
  const gone = [...plan.targets].flatMap(([name, { shape }]) => (shape ? [] : [name]));
  await recordForLeaf(session, scope.tables, [
    ...gone,
    ...first.renames.filter(({ from, to }) => from !== to).map(({ from }) => from),
  ]);
  await session.history.saveChecksums();
}

/** The engine rewrites triggers and checks as it renames, so the rest is planned again from what it has made. */
export async function applyRenames(session: Session, plan: Plan, scope: Scope): Promise<Plan> {
  if (plan.renames.length === 0) return plan;
  const entries = await session.start(
    plan.renames.map((change) => [change.to, { kind: 'rename' as const, ...change }]),
  );
  await rename(session, plan.renames);
  await session.history.setProgress(entries, 'applied');
  return planShapes(session.tables, plan.claims, scope, session.dialect);
}
