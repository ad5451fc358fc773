/** The command cannot do its work: wrong usage, nothing to check, no connection. Exit code 2. */
export class CannotRun extends Error {}

/** The command could do its work and declines, because data or a promise would suffer. Exit code 1. */
export class Refusal extends Error {
  constructor(
    readonly summary: string,
    readonly reasons: string[] = [],
  ) {
    super([summary, ...reasons.map((reason) => `  - ${reason}`)].join('\n'));
  }
}

export function exitCodeFor(error: unknown): 1 | 2 {
  return error instanceof Refusal ? 1 : 2;
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of an error from Node or a driver, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
