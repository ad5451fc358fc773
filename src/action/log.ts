import * as core from '@actions/core';
import { mask } from '../commands/secrets.ts';
import { printableLines } from '../text/printable.ts';

/** The runner's log. Whatever passes through here is text: it holds no command, escape or password. */
export class Log {
  constructor(private readonly secrets: string[]) {
    for (const secret of secrets) core.setSecret(secret);
  }

  clean(message: string): string {
    return printableLines(mask(message, this.secrets));
  }

  readonly info = (message: string): void => core.info(this.clean(message));
  readonly warn = (message: string): void => core.warning(this.clean(message));
  readonly fail = (message: string): void => core.error(this.clean(message));
}
