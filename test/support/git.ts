import { execFileSync } from 'node:child_process';
import { cliJson, type FileMap, project, write } from './project.ts';

const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];

export const gitBytes = (root: string, ...args: string[]) =>
  execFileSync('git', [...IDENTITY, ...args], { cwd: root, stdio: 'pipe' });
export const git = (root: string, ...args: string[]) =>
  gitBytes(root, ...args)
    .toString()
    .trim();

export function commit(root: string, files: FileMap = {}) {
  write(root, files);
  git(root, 'add', '--all');
  git(root, 'commit', '--quiet', '--allow-empty', '--message', 'Change');
  return git(root, 'rev-parse', 'HEAD');
}

export function repository(files: FileMap, root = project()) {
  git(root, 'init', '--quiet', '--initial-branch', 'main');
  commit(root, files);
  return root;
}

/** Commits `base`, writes `head` over it, and compares the two. */
export const diff = (base: FileMap, head: FileMap, ...args: string[]) =>
  cliJson(['diff', '--base', 'HEAD', '--root', write(repository(base), head), ...args]);
