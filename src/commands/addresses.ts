import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { type Address, type Addresses, isSameDatabase } from '../database/session/address.ts';
import { addressOf, collationOf, NoAddress, resolveAddresses, type Sources } from '../database/session/variables.ts';
import { CannotRun, codeOf } from '../model/errors.ts';
import { parseDotenv } from '../project/dotenv.ts';
import type { Project } from '../project/load.ts';
import type { Options } from './options.ts';

/** The connections that a command has to reach, and whether it also reaches the others that the options name. */
export interface Demand {
  needed: Set<string | undefined>;
  includesGiven: boolean;
}

/** Finds the databases of a command: by its options, by the environment, or else by a .env file. */
export function findAddresses({ leafApp }: Project, demand: Demand, options: Options): Addresses {
  const appFolder = resolve(options.root, leafApp?.folder ?? '.');
  const ownFile = options.readsDotenv ? join(appFolder, '.env') : undefined;
  const { addresses, sources } = chooseSources(demand, options, appFolder, ownFile);
  for (const [name, address] of addresses) {
    const app = leafApp && sourcesOfApp(name, options, appFolder, ownFile);
    const isOwn = app !== undefined && isNamedBy(app, name, address);
    if (app?.hasFile && !isOwn) warnOfMixture(name, address, app, options);
    addresses.set(name, {
      ...address,
      collation: collationOf(name, address, isOwn ? { ...app.env, ...sources.env } : sources.env),
      leafCopies: isOwn ? { folder: join(appFolder, 'storage/database'), isFromDotenv: app.hasFile } : undefined,
    });
  }
  return addresses;
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

interface Choice {
  addresses: Addresses;
  sources: Sources;
}

function chooseSources(demand: Demand, options: Options, appFolder: string, ownFile: string | undefined): Choice {
  if (options.dotenv !== undefined) return withDotenv(options.dotenv, demand, options, appFolder);
  try {
    return { addresses: resolveAddresses(demand.needed, demand.includesGiven, options), sources: options };
  } catch (error) {
    // Unasked, the file must not add a laptop's other databases to a default one that is named in another way.
    const isUnnamed = error instanceof NoAddress && !addressOf(undefined, options);
    if (isUnnamed && ownFile && isFile(ownFile)) return withDotenv(ownFile, demand, options, appFolder);
    throw error;
  }
}

/** As in Leaf, a variable of the environment wins over that of the file. */
function withDotenv(file: string, { needed, includesGiven }: Demand, options: Options, root: string): Choice {
  const variables = readDotenv(file, options.env);
  const sources = { ...options, root, env: { ...variables, ...options.env } };
  const shown = relative('.', file);
  const addresses = readingFile(shown, () => resolveAddresses(needed, includesGiven, sources));
  for (const [name, address] of addresses) {
    if (!isNamedBy(options, name, address))
      options.progress(`Using ${address.label}${name === undefined ? '' : ` for ${name}`}, from ${shown}.`);
    else if (options.dotenv !== undefined) refuseOverride(name, address, { ...sources, env: variables }, shown);
  }
  return { addresses, sources };
}

function readingFile(file: string, find: () => Addresses): Addresses {
  try {
    return find();
  } catch (error) {
    throw error instanceof CannotRun
      ? new CannotRun(`${error.message} The variables of ${file} have been read too.`)
      : error;
  }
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

/** Whoever names a file means its database, and may have forgotten a variable in the shell. */
function refuseOverride(name: string | undefined, address: Address, fileOnly: Sources, file: string): void {
  const meant = addressOf(name, fileOnly);
  if (!meant || isSameDatabase(meant, address)) return;
  throw new CannotRun(
    `${file} names ${meant.label}, but the environment names ${address.label}. Unset its variables, or leave out --dotenv.`,
  );
}

function readDotenv(file: string, env: NodeJS.ProcessEnv): Record<string, string> {
  if (!isFile(file)) throw new CannotRun(`There is no file ${file}.`);
  const variables = Object.entries(parseDotenv(relative('.', file), readFileSync(file, 'utf8'), env));
  const fromItsFolder = (url: string): string =>
    url.replace(/^sqlite3?:(?:\/\/)?(?!:memory:)(.+)$/, (_, path) => `sqlite:${resolve(dirname(file), path)}`);
  return Object.fromEntries(
    variables.map(([name, value]) => [name, name.endsWith('_URL') ? fromItsFolder(value) : value]),
  );
}

/** What the app itself runs on: its .env, or else the `DB_*` variables. A URL in the environment is meant for us. */
function sourcesOfApp(
  name: string | undefined,
  { env }: Options,
  root: string,
  file: string | undefined,
): (Sources & { hasFile: boolean }) | undefined {
  const hasFile = file !== undefined && isFile(file);
  const written = hasFile ? unlessBroken(() => readDotenv(file, env)) : {};
  if (!written) return undefined;
  const sources = { root, connections: [], env: written, hasFile };
  if (unlessBroken(() => addressOf(name, sources))) return sources;
  const variables = Object.entries(env).filter(([variable]) => !variable.endsWith('_URL'));
  return { ...sources, env: { ...written, ...Object.fromEntries(variables) } };
}

function isNamedBy(sources: Sources, name: string | undefined, address: Address): boolean {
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
