import { type ChildProcess, fork } from 'node:child_process';
import { on } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Store } from '../store/store.ts';
import { Api } from './api.ts';
import type { Service } from './app.ts';
import type { Loaded, LoaderMessage, LoadJob, LoadOptions } from './messages.ts';

/** From this file's chunk in the bundle. */
const LOADER = '../loader.js';

/**
 * One reading of the project, into a folder of its own. It runs in another process, which blocks no request, can be
 * ended in the middle of a statement, and takes only itself down if it runs out of memory.
 */
export class Load {
  readonly job: LoadJob;
  private readonly folder = mkdtempSync(join(tmpdir(), 'schemagate-serve-'));
  private readonly loader: ChildProcess;
  private readonly messages: AsyncIterator<LoaderMessage[]>;
  private readonly ended: Promise<unknown>;
  private store?: Store;

  constructor(options: LoadOptions, signal: AbortSignal) {
    this.job = { ...options, storeFile: join(this.folder, 'rows.sqlite'), siteFolder: join(this.folder, 'site') };
    const script = fileURLToPath(new URL(LOADER, import.meta.url));
    this.loader = fork(script, [JSON.stringify(this.job)], { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
    this.ended = new Promise((resolve) => this.loader.on('close', resolve).on('error', resolve));
    this.messages = on(this.loader, 'message', { signal, close: ['close'] });
  }

  /** Gives nothing if the loader has died. */
  async nextMessage(): Promise<LoaderMessage | undefined> {
    return (await this.messages.next()).value?.[0];
  }

  async open({ tables, routes, definition }: Loaded): Promise<Service> {
    this.store = await Store.open(this.job.storeFile, tables);
    return { api: new Api(this.store, tables, routes), definition };
  }

  async discard(): Promise<void> {
    this.loader.kill();
    await this.ended;
    await this.store?.close();
    await rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
