import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { LINK_MODE } from '../project/git.ts';
import type { Blob, Revision } from '../project/revision.ts';
import type { GitHub } from './github.ts';

/** A commit's files through GitHub's API, for checkouts in which git cannot fetch. `prefix` leads to the root. */
export async function apiRevision(github: GitHub, commit: string, prefix: string): Promise<Revision> {
  const { octokit, repository } = github;
  const root = prefix ? `${prefix}/` : '';
  const blobs = new Map<string, Blob>();

  async function collect(tree: string, folder: string): Promise<void> {
    const read = (extra: object) =>
      github.retrying(() => octokit.rest.git.getTree({ ...repository, tree_sha: tree, ...extra }));
    const whole = (await read({ recursive: '1' })).data;
    // GitHub cuts off a large tree. It is then read a level at a time.
    for (const { path: name, type, mode, sha } of whole.truncated ? (await read({})).data.tree : whole.tree) {
      const path = folder + name;
      if (type === 'blob' && path.startsWith(root))
        blobs.set(path.slice(root.length), { id: sha, isLink: mode === LINK_MODE });
      const isOnTheWay = path.startsWith(root) || root.startsWith(`${path}/`);
      if (type === 'tree' && whole.truncated && isOnTheWay) await collect(sha, `${path}/`);
    }
  }
  await collect(commit, '');

  const verdicts = new Map<string, boolean>();
  return {
    commit,
    blobs,
    isUnchanged(path, diskPath) {
      if (!verdicts.has(path)) verdicts.set(path, blobIdOf(readFileSync(diskPath)) === blobs.get(path)?.id);
      return verdicts.get(path) as boolean;
    },
    async download(path, destination) {
      const { data } = await github.retrying(() =>
        octokit.rest.git.getBlob({ ...repository, file_sha: blobs.get(path)?.id as string }),
      );
      writeFileSync(destination, Buffer.from(data.content, 'base64'));
    },
  };
}

function blobIdOf(content: Buffer): string {
  return createHash('sha1').update(`blob ${content.length}\0`).update(content).digest('hex');
}
