import type { Result } from '../model/result.ts';
import { createApp } from '../serve/app.ts';
import { listen, urlOf } from '../serve/listen.ts';
import { Reloader } from '../serve/reloader.ts';
import type { Options } from './options.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Returns when it is stopped, or at once if the files have errors. */
export async function serve(options: Options): Promise<Result> {
  const { root, engine, tables, failOn, onlyNew, host, port, progress } = options;
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  const reloader = new Reloader({ root, engine, tables, failOn, onlyNew }, progress, stopping.signal);
  const server = await listen(createApp(reloader, progress), host, port);
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    return await reloader.run(urlOf(server));
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
    return { kind: 'output', findings: [], text: 'Stopped.', isDocument: false };
  } finally {
    server.close().closeAllConnections();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
