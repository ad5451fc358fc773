import { posix } from 'node:path';
import type { Report } from '../model/finding.ts';
import type { Position } from '../model/position.ts';

/** A project's files, in the work tree or at a git revision. Paths are relative to its root, with forward slashes. */
export interface Files {
  /** The names in a folder, or nothing if there is no such folder. */
  list(folder: string): Promise<string[] | undefined>;
  isFile(file: string): Promise<boolean>;
  /** Where on this disk the file's bytes can be read, or nothing if there is no such file. */
  locate(file: string): Promise<string | undefined>;
}

/** Marks a folder that `site` has written. Its CSV files are copies, which no search for data may find. */
export const SITE_MARKER = '.schemagate-site';

/** Thrown by `Files` for a path that untrusted input must not reach. */
export class OutsideRoot extends Error {}

/** Git's own folder counts as outside: a checkout can leave a token in it. */
export function leavesRoot(path: string): boolean {
  const segments = posix.normalize(path).split('/');
  return segments[0] === '..' || posix.isAbsolute(path) || segments.some((name) => name.toLowerCase() === '.git');
}

/** For a caller that has an answer for a path that leaves the root. Any other failure stays one. */
export function ifOutside<T>(operation: Promise<T>, answer: T): Promise<T> {
  return operation.catch((error) => (error instanceof OutsideRoot ? answer : Promise.reject(error)));
}

/** Runs a file operation, and turns a path that leaves the project into a finding. */
export async function guarded<T>(operation: Promise<T>, at: Position, report: Report): Promise<T | 'refused'> {
  try {
    return await operation;
  } catch (error) {
    if (!(error instanceof OutsideRoot)) throw error;
    report('schema/outside-root', at, error.message, 'Keep schemas and data inside the root.');
    return 'refused';
  }
}
