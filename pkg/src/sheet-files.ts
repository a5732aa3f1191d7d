/** The endings of files that are sheets by their name. */
export const SHEET_EXTENSIONS: readonly string[] = ["csv", "tsv", "xlsx", "xlsm", "xls", "ods"];

/** Whether a file is for `twinlint/sheets`, by its name and its first bytes. It loads nothing. */
export function isSheet(name: string, bytes: Uint8Array = new Uint8Array()): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const ending = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  // Excel calls its Unicode text .txt, and so do people their JSON.
  const isText = ending === "txt" && !/^[\0\s\xEF\xBB\xBF\xFE\xFF]*[[{]/.test(start);
  const isWorkbook = start.startsWith("PK\x03\x04") || start.startsWith("\xD0\xCF\x11\xE0");
  return isWorkbook || isText || SHEET_EXTENSIONS.includes(ending);
}
