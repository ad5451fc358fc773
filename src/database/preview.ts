export function previewSql(..._args: unknown[]): undefined {
  return undefined;
}
