import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { runCli } from '../../src/cli/main.ts';

/** File contents by path. `null` deletes a file. */
export type FileMap = Record<string, string | Buffer | null>;

export function tempFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'schemagate-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function write(root: string, files: FileMap) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content === null) rmSync(join(root, path), { force: true });
    else writeFileSync(join(root, path), content);
  }
  return root;
}

export const project = (files: FileMap = {}) => write(tempFolder(), files);

export function copyOf(fixture: string) {
  const root = tempFolder();
  cpSync(join('fixtures', fixture), root, { recursive: true });
  return root;
}

/** A project with one asset, Item. */
export function asset(columns: object | undefined, csv: string | Buffer, extra: object = {}): FileMap {
  return { 'schema.yaml': stringify({ Item: { columns, ...extra } }), 'assets/Item.csv': csv };
}

/** Leaf files by table. */
export function leaf(tables: Record<string, object | string | null>): FileMap {
  const text = (schema) =>
    schema === null || typeof schema === 'string' ? schema : stringify(schema, { version: '1.1' });
  return Object.fromEntries(Object.entries(tables).map(([name, schema]) => [`app/database/${name}.yml`, text(schema)]));
}

/** Runs the CLI in this process. */
export async function cli(args: string[], { env = {}, isTTY = false } = {}) {
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({ isTTY, write: (text) => (output[name] += text) });
  const code = await runCli(args, { stdout: stream('stdout'), stderr: stream('stderr'), env });
  return { code, ...output };
}

export async function cliJson(args: string[], options = {}) {
  const result = await cli([...args, '--format', 'json'], options);
  return { ...result, ...(result.stdout ? JSON.parse(result.stdout) : {}) };
}

/** Runs the built CLI in a process of its own, and asks it for JSON unless the arguments name a format. */
export async function bundled(args: string[], options = {}) {
  const isJson = !args.includes('--format');
  const result = await run(
    process.execPath,
    [resolve('dist/cli.js'), ...args, ...(isJson ? ['--format', 'json'] : [])],
    options,
  );
  return { ...result, ...(isJson && result.stdout ? JSON.parse(result.stdout) : {}) };
}

export const check = (files: FileMap, ...args: string[]) => cliJson(['check', '--root', project(files), ...args]);

/** Each finding as `rule line`. */
export async function faults(files: FileMap, ...args: string[]) {
  const { findings, stderr } = await check(files, ...args);
  if (!findings) throw new Error(stderr);
  return findings.map(({ rule, line }) => `${rule} ${line}`);
}

/** Whether a run is slow enough for these lines depends on the machine. */
export const withoutProgress = (text: string) => text.replace(/^.*[:,] \d+ s\n/gm, '');

export function run(
  file: string,
  args: string[],
  options = {},
): Promise<{ code: number | string; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    execFile(file, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr: withoutProgress(stderr) }),
    );
  });
}
