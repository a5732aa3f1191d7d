import type { ChainSource, Span } from "twinlint";
import type { ImportSettings } from "twinlint/sheets";
import { ask } from "../engine/client.js";
import { isSheetFile } from "../engine/file-types.js";
import { draft } from "./draft.js";
import { follow } from "./follow.js";
import { columns, given } from "./options.js";
import { documents, earlier, files, imported } from "./set.js";

export const SHEET_OPTIONS = [
  "manufacturerId",
  "businessPartner",
  "model",
  "dateOrder",
  "timeZone",
  "classificationStandard",
  "encoding",
] as const;

export function keepImporting(): void {
  follow("Importing", imported, () => {
    const sheets = files.value.filter(isSheetFile);
    if (sheets.length === 0) {
      return async () => undefined;
    }
    const withIds = earlier.value.filter(({ name }) => /^(payloads\/|twins\.)/.test(name));
    const settings = {
      ...given<ImportSettings>(SHEET_OPTIONS),
      columns: columns.value,
      release: draft.release.value,
    };
    return () => ask("importSheets", sheets, [...documents.value, ...withIds], settings);
  });
}

/** A text with each line of the imported payloads that it names put as the cell that it came from. */
export function withCells(text: string): string {
  const { file, sources = [] } = imported.value?.value ?? {};
  return text.replace(/([\w.-]+):(\d+)/g, (place, name: string, line: string) =>
    name === file?.name ? (sources[Number(line) - 1] ?? place) : place,
  );
}

/** `parts.ndjson:17`, or `parts.xlsx, Parts!A17`. */
export function placeOf({ name, line }: ChainSource, span?: Span): string {
  return withCells(`${name}:${span?.line ?? line}`);
}
