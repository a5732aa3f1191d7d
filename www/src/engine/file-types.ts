// The page marks its copies of files by their media type, which goes with them to the worker.

export const SHEET_TYPE = "application/x-sheet";

/** The payloads that the page made of sheets. The choice of encoding does not apply to them. */
export const IMPORTED_TYPE = "text/plain;charset=utf-8";

export function isSheetFile({ type }: File): boolean {
  return type === SHEET_TYPE;
}

export function aboutFile(
  { name, type }: File,
  encoding?: string,
): { name: string; encoding?: string } {
  return { name, encoding: type === IMPORTED_TYPE ? undefined : encoding };
}
