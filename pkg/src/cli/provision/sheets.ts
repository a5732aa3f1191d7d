import { statSync } from "node:fs";
import { join } from "node:path";
import { isSheet, type Provision } from "twinlint";
import type { ImportResult, ImportSettings } from "twinlint/sheets";
import type { InputFile } from "../files/find.js";
import type { AtomicFolder } from "../files/folder.js";
import { loadSheets, readStart } from "../files/sheets.js";
import { rereadable } from "../files/spool.js";

const TELLING_BYTES = 256;

export interface Inputs {
  sheets: InputFile[];
  others: InputFile[];
}

/** Beside sheets, the other files are read twice. */
export function splitSheets(files: InputFile[]): Inputs {
  const sheets = new Set(files.filter((file) => isSheet(file.name, startOf(file))));
  const others = files.filter((file) => !sheets.has(file));
  return { sheets: [...sheets], others: sheets.size > 0 ? others.map(rereadable) : others };
}

/** A pipe would lose what is read from it. A file that cannot be read is reported in its turn. */
function startOf(file: InputFile): Uint8Array | undefined {
  try {
    const isPlain = typeof file.source === "string" && statSync(file.source).isFile();
    return isPlain ? readStart(file, TELLING_BYTES) : undefined;
  } catch {
    return undefined;
  }
}

/** Links may lead to the parts of the other files and of the earlier output, whose IDs are kept. */
export async function addSheets(
  work: Provision,
  { sheets, others }: Inputs,
  folder: AtomicFolder,
  settings: ImportSettings,
): Promise<ImportResult> {
  const earlier = folder
    .list()
    .filter((path) => path === "twins.ndjson" || path.startsWith("payloads/"))
    .map((path) => join(folder.name, path))
    .map((name) => ({ name, relative: name, source: name }));
  const importer = await loadSheets(sheets, [...others, ...earlier], settings);
  const result = importer.run();
  if (result.ok) {
    work.addImported(result, importer.payloads());
  }
  return result;
}
