// The page marks its copies of files by their media type, which goes with them to the worker.

export const SHEET_TYPE = "application/x-sheet";

/** The page made this file, so the user's choice of encoding does not apply to it. */
export const OWN_TYPE = "text/plain;charset=utf-8";

export function isSheetFile({ type }: File): boolean {
  return type === SHEET_TYPE;
}

export function aboutFile(
  { name, type }: File,
  encoding?: string,
): { name: string; encoding?: string } {
  return { name, encoding: type === OWN_TYPE ? undefined : encoding };
}
