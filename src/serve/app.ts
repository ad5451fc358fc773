import { hash } from 'node:crypto';
import { serveStatic } from '@hono/node-server/serve-static';
import { type Context, Hono } from 'hono';
import { cors } from 'hono/cors';
import { messageOf } from '../model/errors.ts';
import type { Answer, Api } from './api.ts';
import { DEFINITION_PATH, SITE_PATH } from './messages.ts';

export interface Service {
  api: Api;
  definition: string;
}

/** What is served now. A reload replaces each part when it is ready, so a part is a promise only at the start. */
export interface Content {
  service: Service | Promise<Service>;
  /** Undefined if no site could be written. */
  siteFolder: string | Promise<string | undefined>;
}

const METHODS = ['GET', 'HEAD', 'OPTIONS'];

export function createApp(content: Content, say: (message: string) => void): Hono {
  // Tables are looked up by `Api`, since their names change with the files and can hold what a route pattern cannot.
  // Hono answers without a promise where just one handler matches, so that path has no middleware.
  return new Hono()
    .options('*', cors({ allowMethods: METHODS, maxAge: 3600 }))
    .on('GET', ['/', SITE_PATH], (context) => context.redirect(`.${SITE_PATH}/`))
    .get(DEFINITION_PATH, async (context) =>
      respond(context, { status: 200, json: (await content.service).definition }),
    )
    .get(`${SITE_PATH}/*`, async (context) => servePage(await content.siteFolder, context))
    .get('*', (context): Response | Promise<Response> => {
      const { service } = content;
      return service instanceof Promise ? service.then((first) => callApi(first, context)) : callApi(service, context);
    })
    .notFound((context) => context.json({ error: 'The service is read-only.' }, 405, { Allow: METHODS.join(', ') }))
    .onError((error, context) => {
      say(`A request failed: ${messageOf(error)}`);
      return context.json({ error: 'The request failed. The log of the service has the cause.' }, 500);
    });
}

function callApi({ api }: Service, context: Context): Response | Promise<Response> {
  const { pathname, search } = new URL(context.req.url);
  const answer = api.answer(pathname, search.slice(1));
  return answer instanceof Promise ? answer.then((ready) => respond(context, ready)) : respond(context, answer);
}

function respond(context: Context, { status, json, next }: Answer): Response {
  const headers: Record<string, string> = {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-cache',
    'Access-Control-Allow-Origin': '*',
    'Access-Control-Expose-Headers': 'ETag, Link',
  };
  if (status !== 200) return new Response(json, { status, headers });
  if (next) headers.Link = `<?${next}>; rel="next"`;
  // From the content, so that it outlives a restart and a change to other rows.
  headers.ETag = `"${hash('sha1', json + (next ?? ''), 'base64url')}"`;
  const known = context.req.header('If-None-Match');
  const isKnown = known === '*' || known?.includes(headers.ETag);
  return isKnown ? new Response(null, { status: 304, headers }) : new Response(json, { headers });
}

async function servePage(root: string | undefined, context: Context): Promise<Response> {
  if (!root) return context.text('The site could not be written. The log of the service has the cause.', 503);
  context.header('Cache-Control', 'no-cache');
  const serve = serveStatic({ root, rewriteRequestPath: (path) => path.slice(SITE_PATH.length) });
  return (await serve(context, async () => {})) ?? context.text('There is no such page.', 404);
}
