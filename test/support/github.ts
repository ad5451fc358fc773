import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { git, gitBytes } from './git.ts';

/** Enterprise Server's prefix, so that every test shows that it is kept. */
const REST = '/api/v3/repos/acme/shop';
const MOST_CHARACTERS = 65_536;

interface Failure {
  match: RegExp;
  status: number;
  times: number;
  headers?: Record<string, string>;
  /** The request takes effect although the answer is an error. */
  afterEffect?: boolean;
}

/** GitHub's API on loopback, as its documentation describes it, over a real repository. */
export async function startGitHub(origin: string) {
  const state = {
    url: '',
    login: 'github-actions[bot]',
    comments: [] as { id: number; body: string; user: { login: string } }[],
    requests: [] as string[],
    failures: [] as Failure[],
    mostCharacters: MOST_CHARACTERS,
    truncatesTrees: false,
    addComment: (login: string, body: string) =>
      state.comments[state.comments.push({ id: state.comments.length + 1, body, user: { login } }) - 1],
  };

  function answer(method: string, url: URL, body): [number, unknown, Record<string, string>?] {
    if (url.pathname === '/api/graphql') return [200, { data: { viewer: { login: state.login } } }];
    if (!url.pathname.startsWith(REST)) return [403, { message: 'Resource not accessible by integration' }];
    const [, area, kind, id] = decodeURIComponent(url.pathname.slice(REST.length)).split('/');
    if (body?.body?.length > state.mostCharacters) {
      return [
        422,
        {
          message: 'Validation Failed',
          errors: [{ field: 'body', message: 'Body is too long (maximum is 65536 characters)' }],
        },
      ];
    }
    if (area === 'issues' && method === 'POST') return [201, state.addComment(state.login, body.body)];
    if (area === 'issues' && method === 'PATCH') return [200, Object.assign(state.comments[Number(id) - 1], body)];
    if (area === 'issues') {
      const [page, size] = [
        Number(url.searchParams.get('page') ?? 1),
        Math.min(Number(url.searchParams.get('per_page') ?? 30), 100),
      ];
      url.searchParams.set('page', String(page + 1));
      return [
        200,
        state.comments.slice((page - 1) * size, page * size),
        page * size < state.comments.length ? { link: `<${url}>; rel="next"` } : {},
      ];
    }
    if (area === 'compare')
      return [200, { merge_base_commit: { sha: git(origin, 'merge-base', ...kind.split('...')) } }];
    if (kind === 'commits')
      return [
        200,
        {
          parents: git(origin, 'rev-parse', `${id}^@`)
            .split('\n')
            .map((sha) => ({ sha })),
        },
      ];
    if (kind === 'blobs')
      return [200, { encoding: 'base64', content: gitBytes(origin, 'cat-file', 'blob', id).toString('base64') }];
    const isRecursive = url.searchParams.has('recursive');
    const tree = git(origin, 'ls-tree', ...(isRecursive ? ['-r', '-t'] : []), id)
      .split('\n')
      .map((line) => {
        const [mode, type, sha, path] = line.split(/[ \t]/);
        return { mode, type, sha, path };
      });
    return [
      200,
      isRecursive && state.truncatesTrees ? { tree: tree.slice(0, 1), truncated: true } : { tree, truncated: false },
    ];
  }

  const server = createServer(async (request, response) => {
    const line = `${request.method} ${request.url}`;
    state.requests.push(line);
    const body = JSON.parse((await text(request)) || 'null');
    const failure = state.failures.find(({ match, times }) => times > 0 && match.test(line));
    let result =
      !failure || failure.afterEffect ? answer(request.method, new URL(request.url, state.url), body) : undefined;
    if (failure) {
      failure.times--;
      result = [
        failure.status,
        { message: failure.status === 403 ? 'Resource not accessible by integration' : 'Failed' },
        failure.headers,
      ];
    }
    response.writeHead(result[0], { 'content-type': 'application/json', ...result[2] }).end(JSON.stringify(result[1]));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  state.url = `http://127.0.0.1:${(server.address() as { port: number }).port}`;
  return state;
}
