import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from './support/git.ts';
import { project } from './support/project.ts';
import { run } from './support/runner.ts';

async function checkAfterInstalling(source: string) {
  const user = project({ 'package.json': '{}' });
  expect(await run('npm', ['install', '--prefer-offline', source], { cwd: user })).toMatchObject({ code: 0 });
  return run(join(user, 'node_modules/.bin/schemagate'), ['check', '--root', resolve('fixtures/shop')], { cwd: user });
}

const PASSED = { code: 0, stdout: expect.stringContaining('no findings'), stderr: '' };

test('check runs when installed from npm pack', async () => {
  const folder = project();
  const { stdout } = await run('npm', ['pack', '--silent', '--pack-destination', folder]);
  expect(await checkAfterInstalling(join(folder, stdout.trim()))).toEqual(PASSED);
});

test('check runs when installed from a git URL', async () => {
  const origin = project();
  for (const path of ['package.json', 'package-lock.json', '.gitignore', 'dist', 'schemas'])
    cpSync(path, join(origin, path), { recursive: true });
  expect(await checkAfterInstalling(`git+file://${repository({}, origin)}`)).toEqual(PASSED);
});

test.each([
  ['yaml', 'BLOCK_AS_IMPLICIT_KEY","Nested mappings'],
  ['csv-parse', 'Invalid Opening Quote:'],
  ['@actions/core', 'Unable to find environment variable for file command'],
  ['undici', 'UND_ERR_CONNECT_TIMEOUT"'],
  ['dayjs', 'Sunday_Monday'],
  ['pluralize', 'addUncountableRule=function'],
])('the bundle holds %s once', (_, fingerprint) => {
  expect(
    readdirSync('dist').filter((file) => readFileSync(join('dist', file), 'utf8').includes(fingerprint)),
  ).toHaveLength(1);
});
