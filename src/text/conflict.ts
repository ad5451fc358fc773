/** Whether a line starts a merge conflict that git has left in a file. */
export function isConflictMarker(text: string | undefined): boolean {
  return text?.startsWith('<<<<<<< ') ?? false;
}
