/** Control characters but for tab and line breaks, and those that hide or reorder text. */
const HIDDEN = /[^\P{Cc}\t\r\n]|[\u061C\u200B-\u200F\u2028-\u202E\u2060-\u2069\uFEFF]/gu;

function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text of many lines that cannot steer a terminal. In JSON, the escapes mean the same. */
export function printableLines(text: string): string {
  return text.replace(HIDDEN, escapeCharacter).replace(/\r(?!\n)/g, escapeCharacter);
}

/** Text that stays on its line, and cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(HIDDEN, escapeCharacter).replace(/[\t\r\n]/g, escapeCharacter);
}

export function jsonText(value: unknown, indent = 2): string {
  return printableLines(JSON.stringify(value, undefined, indent));
}

/** `1 file`, `2 files`. */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(amount)} ${amount === 1 ? noun : plural}`;
}

export function grouped(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Indented rows with their columns lined up. */
export function table(rows: readonly (readonly string[])[]): string {
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  const line = (row: readonly string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
  return rows.map((row) => `  ${line(row).trimEnd()}\n`).join("");
}

/** `SerialPart 3.0.0` for its URN. */
export function modelName(id: string | null): string {
  const namespace = id?.includes(".industry_core.") ? " (industry_core)" : "";
  return id?.replace(/^urn:.*:([\d.]+)#(\w+)$/, `$2 $1${namespace}`) ?? "unknown";
}
