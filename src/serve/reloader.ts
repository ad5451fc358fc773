import { CannotRun, messageOf } from '../model/errors.ts';
import type { Review } from '../model/result.ts';
import { renderText } from '../report/text.ts';
import { count } from '../text/words.ts';
import type { Content, Service } from './app.ts';
import { Load } from './load.ts';
import type { Failed, Loaded, LoaderMessage, LoadOptions } from './messages.ts';
import { haveChanged, type Stamp, stampedAgain, untilAtRest, untilChanged } from './watch.ts';

const DIED: Failed = { kind: 'failed', message: 'The process that reads the files ended before it was done.' };

/** Keeps the content at the last state of the files that had no errors. */
export class Reloader implements Content {
  service: Content['service'];
  siteFolder: Content['siteFolder'];
  /** Each lets through the requests that have come before there was anything to serve. */
  private releaseService!: (service: Service) => void;
  private releaseSite!: (folder: string | undefined) => void;
  /** The loads that are in use. That of the site is older than that of the rows while a new site is being written. */
  private readonly loads: { reading?: Load; rows?: Load; site?: Load } = {};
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
      for (; ; await untilAtRest(this.stamps, this.signal)) {
        const outcome = await this.reload(url);
        if (outcome.kind === 'torn') continue;
        if (outcome.kind === 'stopped' && !this.loads.rows) return outcome.review;
        if (outcome.kind === 'stopped') this.keepServing(textOf(outcome.review));
        if (outcome.kind === 'failed') this.keepServing(outcome.message);
        await untilChanged(this.stamps, this.signal);
      }
    } finally {
      for (const role of ['reading', 'rows', 'site'] as const) await this.assign(role, undefined);
    }
  }

  private keepServing(problem: string): void {
    if (!this.loads.rows) throw new CannotRun(problem);
    this.say(`${problem}\nThe last good data is still served.`);
  }

  private async reload(url: string): Promise<LoaderMessage['outcome'] | { kind: 'torn' }> {
    const load = new Load(this.options, this.signal);
    await this.assign('reading', load);
    try {
      const { outcome = DIED, stamps = [] } = (await load.nextMessage()) ?? {};
      this.stamps = stamps.length > 0 ? stamps : await stampedAgain(this.stamps);
      // What was read during a save can be half of one state and half of the next.
      if (await haveChanged(this.stamps)) return { kind: 'torn' };
      if (outcome.kind !== 'loaded') return outcome;
      await this.switchRows(load, outcome, url);
      this.switchSite(load).catch((error) => this.signal.aborted || this.say(messageOf(error)));
      return outcome;
    } finally {
      await this.assign('reading', undefined);
    }
  }

  private async switchRows(load: Load, loaded: Loaded, url: string): Promise<void> {
    const { review, tables } = loaded;
    this.service = await load.open(loaded);
    this.releaseService(this.service);
    if (review.findings.length > 0) this.say(textOf(review));
    const size = `${count(review.checked.rows, 'row')} of ${count(tables.length, 'CSV asset')}`;
    this.say(this.loads.rows ? `Reloaded ${size}.` : `Serving ${size} at ${url}/ (Ctrl-C stops it).`);
    await this.assign('rows', load);
  }

  /** A large site takes longer than its rows, so the files are watched again meanwhile. */
  private async switchSite(load: Load): Promise<void> {
    const outcome = (await load.nextMessage())?.outcome ?? DIED;
    if (load !== this.loads.rows) return;
    if (outcome.kind === 'failed') {
      this.releaseSite(undefined);
      throw new Error(`The site could not be written. ${outcome.message}`);
    }
    this.siteFolder = load.job.siteFolder;
    this.releaseSite(this.siteFolder);
    await this.assign('site', load);
  }

  /** A load is discarded when it loses its last role. */
  private async assign(role: keyof Reloader['loads'], load: Load | undefined): Promise<void> {
    const former = this.loads[role];
    this.loads[role] = load;
    if (former && !Object.values(this.loads).includes(former)) await former.discard();
  }
}

function textOf(review: Review): string {
  return renderText(review, false).trimEnd();
}
