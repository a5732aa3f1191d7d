import type { ImportResult, ImportSettings, TextPayload } from "twinlint/sheets";
import { IMPORTED_TYPE } from "./file-types.js";

/** Rows with a problem come before others. */
const PREVIEW_ROWS = 200;

export interface ImportedSheets extends ImportResult {
  /** The payloads, one on each line, and for each the cell that it starts at. */
  file: File;
  sources: string[];
}

let last: { result: ImportResult; payloads: TextPayload[] } | undefined;

/** What `file` of the last import was made from. */
export function lastImport(): typeof last {
  return last;
}

async function load(): Promise<typeof import("twinlint/sheets")> {
  const sheets = await import("twinlint/sheets");
  await sheets.init();
  return sheets;
}

/** Links may lead to the parts of `others`, and parts keep the IDs that they have there. */
export async function importSheets(
  files: File[],
  others: File[],
  settings: ImportSettings,
): Promise<ImportedSheets> {
  const importer = (await load()).createImporter({ ...settings, preview: PREVIEW_ROWS });
  for (const other of others) {
    // What cannot be read is among the findings of the audit.
    importer.learn(await other.arrayBuffer());
  }
  for (const file of files) {
    importer.add(await file.arrayBuffer(), file.name);
  }
  const result = importer.run();
  const payloads = [...importer.payloads()];
  last = { result, payloads };
  const file = new File(
    payloads.map(({ text }) => `${text}\n`),
    "from-sheets.ndjson",
    { type: IMPORTED_TYPE },
  );
  return { ...result, file, sources: payloads.map(({ source }) => source) };
}

export async function template(): Promise<Blob> {
  return new Blob([(await load()).workbookTemplate() as Uint8Array<ArrayBuffer>]);
}
