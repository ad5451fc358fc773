import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { git } from '../support/git.ts';
import { asset, leaf, project } from '../support/project.ts';
import { checkOut, pullRequest } from '../support/runner.ts';

const BASE = { ...leaf({ users: { columns: { bio: 'text' } } }), ...asset({ id: 'integer' }, 'id\n1\n') };
const HEAD = { ...leaf({ users: '' }), 'assets/Item.csv': 'id\n1\n2\n' };
const LANDED = leaf({ posts: '' });
const OWN_CHANGES = ['drop-column users', 'rows Item'];

function changesIn({ outputs }) {
  const { changes = [], rows = [] } = JSON.parse(readFileSync(outputs['report-file'], 'utf8'));
  return [...changes.map(({ kind, table }) => `${kind} ${table}`), ...rows.map(({ table }) => `rows ${table}`)];
}

function cutOff(workspace) {
  git(workspace, 'remote', 'remove', 'origin');
  return workspace;
}

describe("only the pull request's own changes are reported, although the target has moved", () => {
  test('in the default checkout, by fetching one commit', async () => {
    const { start, origin, shas, github } = await pullRequest(BASE, HEAD, LANDED);
    const workspace = checkOut(origin, 'refs/pull/7/merge');
    expect(changesIn(await start({ workspace }))).toEqual(OWN_CHANGES);
    expect(
      git(workspace, 'cat-file', '--batch-all-objects', '--batch-check')
        .match(/\w+(?= commit)/g)
        .sort(),
    ).toEqual([shas.merge, shas.target].sort());
    expect(github.requests.filter((line) => line.includes('/git/'))).toEqual([]);
  });

  test('through the API when git cannot fetch', async () => {
    const { start, origin, shas, github } = await pullRequest(BASE, HEAD, LANDED);
    expect(changesIn(await start({ workspace: cutOff(checkOut(origin, shas.merge)) }))).toEqual(OWN_CHANGES);
    expect(github.requests.filter((line) => line.includes('/blobs/'))).toHaveLength(2);
  });

  test('with no repository at all', async () => {
    const { start, origin, shas } = await pullRequest(BASE, HEAD, LANDED);
    const workspace = checkOut(origin, shas.merge);
    rmSync(join(workspace, '.git'), { recursive: true });
    expect(changesIn(await start({ workspace }))).toEqual(OWN_CHANGES);
  });

  test.each(['token', ''])('when the head is checked out instead of the merge (token: %j)', async (token) => {
    const { start, origin, shas } = await pullRequest(BASE, HEAD, LANDED);
    const payload = { pull_request: { number: 7, base: { sha: shas.target }, head: { sha: shas.head } } };
    expect(
      changesIn(await start({ workspace: checkOut(origin, shas.head), payload, inputs: { 'github-token': token } })),
    ).toEqual(OWN_CHANGES);
  });

  test('in a full clone, which stays full', async () => {
    const { start, origin, shas } = await pullRequest(BASE, HEAD, LANDED);
    const workspace = project();
    git(workspace, 'clone', '--quiet', '--single-branch', '--branch', 'topic', `file://${origin}`, '.');
    const payload = { pull_request: { number: 7, base: { sha: shas.target }, head: { sha: shas.head } } };
    expect(changesIn(await start({ workspace, payload, inputs: { 'github-token': '' } }))).toEqual(OWN_CHANGES);
    expect(git(workspace, 'rev-parse', '--is-shallow-repository')).toBe('false');
  });
});

test.each([
  ['push', 'head', (shas) => ({ before: shas.fork })],
  ['push', 'head', () => ({ before: '0'.repeat(40), repository: { default_branch: 'main' } })],
  ['merge_group', 'merge', (shas) => ({ merge_group: { base_sha: shas.target } })],
])('%s is compared, with no comment (%#)', async (event, tip, payloadOf) => {
  const { start, origin, shas, github } = await pullRequest(BASE, HEAD, LANDED);
  const result = await start({
    workspace: checkOut(origin, shas[tip]),
    event,
    payload: payloadOf(shas),
    env: { GITHUB_REF: 'refs/heads/topic' },
  });
  expect([changesIn(result), github.comments]).toEqual([OWN_CHANGES, []]);
});

test("a repository's first push adds everything", async () => {
  const { start, origin, shas } = await pullRequest(BASE, HEAD);
  const payload = { before: '0'.repeat(40), repository: { default_branch: 'main' } };
  const result = await start({
    workspace: checkOut(origin, shas.fork),
    event: 'push',
    payload,
    env: { GITHUB_REF: 'refs/heads/main' },
  });
  expect(changesIn(result)).toEqual(['add-table Item', 'add-table users', 'rows Item']);
});

test('the input base names a branch that the checkout lacks', async () => {
  const { start } = await pullRequest(BASE, HEAD, LANDED);
  expect(changesIn(await start({ event: 'workflow_dispatch', payload: {}, inputs: { base: 'origin/topic' } }))).toEqual(
    ['add-table posts'],
  );
});

test('a base with no schema makes everything new, and a broken one is said to be', async () => {
  expect(changesIn(await (await pullRequest({ 'README.md': '' }, leaf({ users: '' }))).start())).toEqual([
    'add-table users',
  ]);
  const fixed = await (await pullRequest(leaf({ users: 'columns: [' }), leaf({ users: '' }))).start();
  expect([fixed.code, changesIn(fixed)]).toEqual([0, []]);
  expect(fixed.summary).toContain('cannot be read in the base');
});

test('a base that cannot be had is a warning, unless a gate depends on it', async () => {
  const { start, origin, shas, github } = await pullRequest(BASE, HEAD);
  github.failures.push({ match: /\/git\//, status: 403, times: 9 });
  const workspace = cutOff(checkOut(origin, shas.merge));
  expect(await start({ workspace })).toMatchObject({
    code: 0,
    commands: [expect.stringMatching(/^::warning::.*contents: read/)],
  });
  expect(github.comments[0].body).toContain('Changes are not reported');
  expect((await start({ workspace, inputs: { 'fail-on-change': 'destructive' } })).code).toBe(1);
});

test('a checkout of the target branch does not pass for the pull request', async () => {
  const { start, origin } = await pullRequest(BASE, HEAD, LANDED);
  expect(
    await start({ workspace: checkOut(origin, 'main'), inputs: { 'fail-on-change': 'destructive' } }),
  ).toMatchObject({
    code: 1,
    summary: expect.stringContaining('the checkout holds main and not this pull request'),
  });
});

test("a head that has merged the target is not blamed for the target's changes", async () => {
  const { start, origin, shas } = await pullRequest(BASE, HEAD, LANDED);
  git(origin, 'checkout', '--quiet', 'topic');
  git(origin, 'merge', '--quiet', '--no-edit', 'main');
  shas.head = git(origin, 'rev-parse', 'HEAD');
  expect(changesIn(await start({ workspace: checkOut(origin, shas.head) }))).toEqual(OWN_CHANGES);
});

test('the input base can name a merge base', async () => {
  const { start, origin, shas } = await pullRequest(BASE, HEAD, LANDED);
  const run = { event: 'workflow_dispatch', payload: {}, workspace: checkOut(origin, shas.head) };
  expect(changesIn(await start({ ...run, inputs: { base: 'main...' } }))).toEqual(OWN_CHANGES);
});
