import { type Address, isSameDatabase } from '../database/session/address.ts';
import { addressOf, type Sources } from '../database/session/variables.ts';
import { CannotRun, codeOf } from '../model/errors.ts';
import { readDotenv } from '../project/dotenv.ts';
import type { Options } from './options.ts';

// Leaf 4's copies describe the one database that the app itself runs on.

interface App {
  folder: string;
  /** Its .env, if it has one that we may read. */
  dotenv?: string;
}

/** The app's variables, if they name this address for the connection. */
export function appOn(name: string | undefined, address: Address, app: App, options: Options): Sources | undefined {
  const sources = sourcesOfApp(name, app, options);
  if (!sources || isNamedBy(sources, name, address)) return sources;
  if (app.dotenv) warnOfMixture(name, address, sources, options);
  return undefined;
}

/** Its .env, or else the `DB_*` variables. A URL in the environment is meant for us. */
function sourcesOfApp(name: string | undefined, { folder, dotenv }: App, { env }: Options): Sources | undefined {
  const written = dotenv ? unlessBroken(() => readDotenv(dotenv, env)) : {};
  if (!written) return undefined;
  const sources = { root: folder, connections: [], env: written };
  if (unlessBroken(() => addressOf(name, sources))) return sources;
  const variables = Object.entries(env).filter(([variable]) => !variable.endsWith('_URL'));
  return { ...sources, env: { ...written, ...Object.fromEntries(variables) } };
}

/** Leaf lays single variables over its file. Here, those that name a database have always done so alone. */
function warnOfMixture(name: string | undefined, address: Address, app: Sources, options: Options): void {
  const given = { ...options, database: undefined, connections: [] };
  const leafs = unlessBroken(() => addressOf(name, { ...app, env: { ...app.env, ...options.env } }));
  if (!leafs || isSameDatabase(leafs, address) || !isNamedBy(given, name, address)) return;
  options.progress(
    `Warning: The environment names ${address.label}, so .env is not read. Leaf would use ${leafs.label}.`,
  );
}

export function isNamedBy(sources: Sources, name: string | undefined, address: Address): boolean {
  const named = unlessBroken(() => addressOf(name, sources));
  return named !== undefined && isSameDatabase(named, address);
}

/** Settings that the command does not run on must not stop it. */
function unlessBroken<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof CannotRun || codeOf(error) === 'EACCES') return undefined;
    throw error;
  }
}
