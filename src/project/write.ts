import {
  closeSync,
  constants,
  copyFileSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { codeOf, Refusal } from '../model/errors.ts';
import type { WorkTree } from './work-tree.ts';

/** Writes a report where the user has asked for it. */
export function writeOutput(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Adds a file to the project. It never overwrites, and never follows a link out of the root. */
export function createFile(tree: WorkTree, file: string, text: string): void {
  for (let folder = posix.dirname(file); folder !== '.'; folder = posix.dirname(folder)) tree.resolve(folder);
  mkdirSync(dirname(join(tree.root, file)), { recursive: true });
  try {
    writeFileSync(join(tree.root, file), text, { flag: 'wx' });
  } catch (error) {
    throw codeOf(error) === 'EEXIST' ? new Refusal(`${file} exists already, and is left as it is.`) : error;
  }
}

/** Puts a copy of `draft` in the place of a file in one step, so that a reader sees all of the old text or all of the new. */
export function replaceFile(diskPath: string, draft: string): void {
  const { mode, uid, gid } = statSync(diskPath);
  const temporary = join(dirname(diskPath), `.schemagate-${crypto.randomUUID()}`);
  try {
    copyFileSync(draft, temporary, constants.COPYFILE_EXCL);
    const descriptor = openSync(temporary, 'r+');
    try {
      // Root, as in a container, would otherwise take the file from its owner.
      if (process.getuid?.() === 0) fchownSync(descriptor, uid, gid);
      fchmodSync(descriptor, mode);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, diskPath);
  } finally {
    rmSync(temporary, { force: true });
  }
}
