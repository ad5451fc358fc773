import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { NO_BATCH } from '../../model/database-report.ts';
import { heedSignals } from '../../model/interruption.ts';
import type { Database } from '../engine/database.ts';
import type { Addresses } from './address.ts';
import { connect, lock } from './connect.ts';
import { describeState, explain } from './failure.ts';
import type { ConnectionOptions } from './options.ts';
import type { SessionOptions } from './session.ts';
import { Session } from './session.ts';

/** The session of each connection; the default one has the name `undefined`. Connections to one database share one. */
export type Sessions = Map<string | undefined, Session>;

export function distinct(sessions: Sessions): Session[] {
  return [...new Set(sessions.values())];
}

export interface SessionCommand {
  name: string;
  createsDatabase: boolean;
  /** The names of the declared tables. */
  declared: string[];
  /** It is the second part of a command, and joins the batch of the first. */
  follows?: string;
}

/** The batch that the command has added to, if it has. */
export function batchOf(sessions: Session[]): string | undefined {
  return sessions.find(
    ({ writer, history, batch }) => writer && history.standing.some((entry) => entry.batch === batch),
  )?.batch;
}

/**
 * Connects to and locks every database, runs the work, and only then commits. So a refusal or failure anywhere
 * leaves every PostgreSQL and SQLite database as it was.
 */
export async function withSessions<T>(
  addresses: Addresses,
  command: SessionCommand,
  options: ConnectionOptions,
  work: (sessions: Sessions) => Promise<T>,
): Promise<T> {
  const opened: OpenDatabase[] = [];
  const sessions: Sessions = new Map();
  tellOnInterruption(sessions, command, options);
  try {
    await heedSignals();
    await connectAll(addresses, command.createsDatabase && !options.dryRun, options, opened);
    if (!options.dryRun) await lockAll(opened, options);
    for (const { database, label, names } of opened) {
      if (options.dryRun) await database.beginReading();
      const session = await Session.open(database, {
        ...options,
        ...settingsOf(names, addresses),
        label,
        command: command.name,
        declared: command.declared,
      });
      for (const name of names) sessions.set(name, session);
    }
    chooseBatch(distinct(sessions), command.follows);

    const result = await work(sessions);
    await noteSharedBatch(sessions);
    for (const session of distinct(sessions)) await session.commit();
    return result;
  } catch (error) {
    throw explain(
      error,
      opened.map(({ database }) => database),
      distinct(sessions),
      { ...options, isSecondPart: command.follows !== undefined },
    );
  } finally {
    // Closing rolls back what is not committed, and frees the lock.
    await Promise.allSettled(opened.map(({ database }) => database.close()));
  }
}

function tellOnInterruption(
  sessions: Sessions,
  { follows }: SessionCommand,
  { interruption }: ConnectionOptions,
): void {
  if (!interruption) return;
  const firstPart =
    follows === undefined || follows === NO_BATCH ? '' : `The migration is committed, as batch ${follows}. `;
  interruption.describe = () => firstPart + describeState(distinct(sessions), follows !== undefined);
}

/** What the addresses that lead to one database say about Leaf. */
function settingsOf(
  names: OpenDatabase['names'],
  addresses: Addresses,
): Pick<SessionOptions, 'collation' | 'leafCopies'> {
  const connections = names.filter((name) => addresses.get(name)?.leafCopies);
  const copies = connections.length > 0 ? addresses.get(connections[0])?.leafCopies : undefined;
  return { collation: addresses.get(names[0])?.collation, leafCopies: copies && { ...copies, connections } };
}

/** A database, and the names of the connections that lead to it. */
interface OpenDatabase {
  database: Database;
  label: string;
  names: (string | undefined)[];
}

/** Adds to `opened` as it goes, so that the caller can close them if a later one fails. */
async function connectAll(
  addresses: Addresses,
  creates: boolean,
  options: ConnectionOptions,
  opened: OpenDatabase[],
): Promise<void> {
  for (const [name, address] of addresses) {
    if (creates && address.createsFolder) mkdirSync(dirname(address.target), { recursive: true });
    const database = await connect(address, creates, options);
    const twin = opened.find((other) => other.database.identity === database.identity);
    if (twin) {
      twin.names.push(name);
      await database.close();
    } else opened.push({ database, label: address.label, names: [name] });
  }
}

/** In one order, so that two migrators cannot each hold what the other waits for. */
async function lockAll(opened: OpenDatabase[], options: ConnectionOptions): Promise<void> {
  const ordered = opened.toSorted((a, b) => (a.database.identity < b.database.identity ? -1 : 1));
  for (const { database, label } of ordered) await lock(database, label, options);
}

/** One batch for all databases, later than any before it whatever the clock says. An interrupted one is carried on. */
function chooseBatch(sessions: Session[], follows: string | undefined): void {
  const latest = sessions
    .flatMap(({ history }) => history.entries)
    .reduce((time, { batch, undo }) => Math.max(time, Date.parse(batch), Date.parse(undo?.at ?? batch)), 0);
  const startedAt = new Date(Math.max(Date.now(), latest + 1)).toISOString();
  const unfinished = sessions
    .flatMap(({ history }) => history.standing.slice(-1))
    .find(({ state }) => state === 'running');
  const joined = follows === NO_BATCH ? undefined : follows;
  for (const session of sessions)
    Object.assign(session, { startedAt, batch: joined ?? unfinished?.batch ?? startedAt });
}

/** Tells each database which others the batch has changed, so that no rollback goes past it without them. */
async function noteSharedBatch(sessions: Sessions): Promise<void> {
  const hasBatch = ({ history, batch }: Session): boolean =>
    history.standing.some((entry) => entry.batch === batch && entry.step.kind !== 'shared');
  for (const session of distinct(sessions)) {
    const connections = [...sessions].flatMap(([name, other]) =>
      other !== session && hasBatch(other) ? [name ?? null] : [],
    );
    if (connections.length > 0)
      await session.history.setState(await session.start([['', { kind: 'shared', connections }]]), 'done');
  }
}
