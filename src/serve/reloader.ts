import { CannotRun } from '../model/errors.ts';
import type { Review } from '../model/result.ts';
import { renderText } from '../report/text.ts';
import { count } from '../text/words.ts';
import type { Content, Service } from './app.ts';
import { Load } from './load.ts';
import type { Failed, Loaded, LoaderMessage, LoadOptions } from './messages.ts';
import { haveChanged, nextChange, type Stamp, stampedAgain } from './watch.ts';

const DIED: Failed = { kind: 'failed', message: 'The process that reads the files ended before it was done.' };

/** Keeps the content at the last state of the files that had no errors. */
export class Reloader implements Content {
  service: Content['service'];
  siteFolder: Content['siteFolder'];
  /** Each lets through the requests that have come before there was anything to serve. */
  private releaseService!: (service: Service) => void;
  private releaseSite!: (folder: string) => void;
  private readonly loads = new Set<Load>();
  private stamps: Stamp[] = [];

  constructor(
    private readonly options: LoadOptions,
    private readonly say: (message: string) => void,
    private readonly signal: AbortSignal,
  ) {
    this.service = new Promise((resolve) => (this.releaseService = resolve));
    this.siteFolder = new Promise((resolve) => (this.releaseSite = resolve));
  }

  /** Runs until the signal aborts it. It returns only if the files have errors from the start. */
  async run(url: string): Promise<Review> {
    try {
      for (;;) {
        const review = await this.reload(url);
        if (review) return review;
        await nextChange(this.stamps, this.signal);
      }
    } finally {
      await this.discard(...this.loads);
    }
  }

  private async reload(url: string): Promise<Review | undefined> {
    const older = [...this.loads];
    const load = new Load(this.options, this.signal);
    this.loads.add(load);
    const outcome = await this.outcomeOf(load);
    // What was read during a save can be half of one state and half of the next.
    const isTorn = await haveChanged(this.stamps);
    if (outcome.kind === 'loaded' && !isTorn) {
      await this.publish(load, outcome, older.length === 0 ? url : undefined);
      if (this.siteFolder === load.job.siteFolder) await this.discard(...older);
      return undefined;
    }
    await this.discard(load);
    if (isTorn) return undefined;
    if (older.length === 0 && outcome.kind === 'stopped') return outcome.review;
    const problem = outcome.kind === 'stopped' ? textOf(outcome.review) : (outcome as Failed).message;
    if (older.length === 0) throw new CannotRun(problem);
    this.say(`${problem}\nThe last good data is still served.`);
    return undefined;
  }

  private async outcomeOf(load: Load): Promise<LoaderMessage['outcome']> {
    const message = await load.nextMessage();
    this.stamps = message?.stamps.length ? message.stamps : await stampedAgain(this.stamps);
    return message?.outcome ?? DIED;
  }

  /** The rows are served at once, and the site when it is written. `url` is given the first time. */
  private async publish(load: Load, loaded: Loaded, url: string | undefined): Promise<void> {
    const { review, tables } = loaded;
    this.service = await load.open(loaded);
    this.releaseService(this.service);
    if (review.findings.length > 0) this.say(textOf(review));
    const size = `${count(review.checked.rows, 'row')} of ${count(tables.length, 'CSV asset')}`;
    this.say(url ? `Serving ${size} at ${url}/ (Ctrl-C stops it).` : `Reloaded ${size}.`);

    const outcome = (await load.nextMessage())?.outcome ?? DIED;
    if (outcome.kind === 'failed') {
      const problem = `The site could not be written: ${outcome.message}`;
      if (url) throw new CannotRun(problem);
      return this.say(problem);
    }
    this.siteFolder = load.job.siteFolder;
    this.releaseSite(this.siteFolder);
  }

  private async discard(...loads: Load[]): Promise<void> {
    for (const load of loads) this.loads.delete(load);
    await Promise.all(loads.map((load) => load.discard()));
  }
}

function textOf(review: Review): string {
  return renderText(review, false).trimEnd();
}
