import { existsSync, readFileSync } from 'node:fs';

export interface PullRequest {
  number: number;
  base?: { sha?: string; ref?: string };
  head?: { sha?: string };
}

/** What started the workflow, from the runner's variables and its event file. */
export interface Event {
  name: string;
  repository: { owner: string; repo: string };
  serverUrl: string;
  /** The commit that the runner gave the job. */
  sha: string;
  ref: string;
  payload: {
    pull_request?: PullRequest;
    merge_group?: { base_sha?: string };
    before?: string;
    repository?: { default_branch?: string };
  };
}

export function readEvent(env: NodeJS.ProcessEnv): Event {
  const [owner = '', repo = ''] = env.GITHUB_REPOSITORY?.split('/') ?? [];
  const path = env.GITHUB_EVENT_PATH;
  return {
    name: env.GITHUB_EVENT_NAME ?? '',
    repository: { owner, repo },
    serverUrl: env.GITHUB_SERVER_URL || 'https://github.com',
    sha: env.GITHUB_SHA ?? '',
    ref: env.GITHUB_REF ?? '',
    payload: path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {},
  };
}

export function isPullRequest({ name }: Event): boolean {
  return name.startsWith('pull_request');
}
