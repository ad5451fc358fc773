import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { CannotRun, codeOf } from '../model/errors.ts';
import { type Files, leavesRoot, OutsideRoot } from './files.ts';

const ABSENT = ['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (ABSENT.includes(codeOf(error) ?? '')) return undefined;
    throw error;
  }
}

export class WorkTree implements Files {
  readonly root: string;

  constructor(root: string) {
    const real = realPath(resolve(root));
    if (!real || !statSync(real).isDirectory()) throw new CannotRun(`The root ${root} is not a folder.`);
    this.root = real;
  }

  async list(folder: string): Promise<string[] | undefined> {
    const real = this.resolve(folder);
    return real && statSync(real).isDirectory() ? readdirSync(real).sort() : undefined;
  }

  async isFile(file: string): Promise<boolean> {
    return (await this.locate(file)) !== undefined;
  }

  isLink(path: string): boolean {
    return lstatSync(join(this.root, path)).isSymbolicLink();
  }

  async locate(file: string): Promise<string | undefined> {
    const real = this.resolve(file);
    return real && statSync(real).isFile() ? real : undefined;
  }

  /** Follows symbolic links, and refuses those that lead out of the root. */
  resolve(path: string): string | undefined {
    if (leavesRoot(path)) throw new OutsideRoot(`${path} is outside the project`);
    const real = realPath(join(this.root, path));
    const fromRoot = real && relative(this.root, real);
    if (fromRoot && (isAbsolute(fromRoot) || leavesRoot(fromRoot.replaceAll(sep, '/')))) {
      throw new OutsideRoot(`${path} is a link to a place outside the project`);
    }
    return real;
  }
}
