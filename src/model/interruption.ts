import { setImmediate } from 'node:timers/promises';

/** What a command on a database would leave behind if it were stopped now. Its sessions keep that up to date. */
export interface Interruption {
  describe(): string;
}

/** Says the state of the databases on Ctrl-C, or when a job is cancelled, and then dies of the signal as usual. */
export function watchSignals(say: (message: string) => void): Interruption {
  const interruption = { describe: () => 'Nothing was changed.' };
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      say(`Interrupted. ${interruption.describe()}`);
      process.kill(process.pid, signal);
    });
  }
  return interruption;
}

/**
 * Node hears of a signal only between turns of its loop, and work on SQLite or on files never ends one. The first
 * wait can end in the turn that is under way.
 */
export async function heedSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** For a stream whose reader is so fast that it would never wait. */
export async function* heedingSignals<T>(items: Iterable<T>): AsyncGenerator<T> {
  for (const item of items) {
    yield item;
    await setImmediate();
  }
}
