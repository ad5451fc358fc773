import { join, relative, resolve } from 'node:path';
import { type Address, type Addresses, isSameDatabase } from '../database/session/address.ts';
import { addressOf, collationOf, NoAddress, resolveAddresses, type Sources } from '../database/session/variables.ts';
import { CannotRun } from '../model/errors.ts';
import { findDotenv, readDotenv } from '../project/dotenv.ts';
import type { Project } from '../project/load.ts';
import { appOn, isNamedBy } from './app-database.ts';
import type { Options } from './options.ts';

/** The connections that a command has to reach, and whether it also reaches the others that the options name. */
export interface Demand {
  needed: Set<string | undefined>;
  includesGiven: boolean;
}

/** Finds the databases of a command: by its options, by the environment, or else by a .env file. */
export function findAddresses({ leafApp }: Project, demand: Demand, options: Options): Addresses {
  const appFolder = resolve(options.root, leafApp?.folder ?? '.');
  const ownFile = options.readsDotenv ? findDotenv(appFolder) : undefined;
  const { addresses, sources } = chooseSources(demand, options, appFolder, ownFile);
  for (const [name, address] of addresses) {
    const app = leafApp && appOn(name, address, { folder: appFolder, dotenv: ownFile }, options);
    addresses.set(name, {
      ...address,
      collation: collationOf(name, address, { ...app?.env, ...sources.env }),
      leafCopies: app && { folder: join(appFolder, 'storage/database'), isFromDotenv: ownFile !== undefined },
    });
  }
  return addresses;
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
    if (isUnnamed && ownFile) return withDotenv(ownFile, demand, options, appFolder);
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

/** Whoever names a file means its database, and may have forgotten a variable in the shell. */
function refuseOverride(name: string | undefined, address: Address, fileOnly: Sources, file: string): void {
  const meant = addressOf(name, fileOnly);
  if (!meant || isSameDatabase(meant, address)) return;
  throw new CannotRun(
    `${file} names ${meant.label}, but the environment names ${address.label}. Unset its variables, or leave out --dotenv.`,
  );
}
