import { closeSync, openSync, readSync } from "node:fs";
import type { Importer, ImportSettings } from "twinlint/sheets";
import { MAX_SHEET_BYTES } from "../../generated/limits.js";
import { UsageError } from "../command.js";
import { Exit, exitStatus } from "../status.js";
import { showProgress } from "../terminal/stream.js";
import { printable } from "../terminal/text.js";
import { FileError, onFile, patiently } from "./fault.js";
import { eachFile, type InputFile } from "./find.js";
import { readPieces } from "./pieces.js";

const CHUNK_BYTES = 2 ** 20;

/** A file's own bytes, though not many more than `most`. */
export function readStart({ name, source, copyOf }: InputFile, most: number): Buffer {
  return onFile("read", name, () => {
    const descriptor = typeof source === "number" ? source : openSync(source, "r");
    try {
      const [chunks, buffer] = [[] as Buffer[], Buffer.allocUnsafe(Math.min(most, CHUNK_BYTES))];
      for (let total = 0, length = 1; length > 0 && total < most; total += length) {
        const at = copyOf === undefined ? null : total;
        length = patiently(() => readSync(descriptor, buffer, 0, buffer.length, at));
        chunks.push(Buffer.from(buffer.subarray(0, length)));
      }
      return Buffer.concat(chunks);
    } finally {
      if (typeof source !== "number") {
        closeSync(descriptor);
      }
    }
  });
}

/** An importer that has these sheets, and knows the parts of the other files. */
export async function loadSheets(
  sheets: InputFile[],
  others: InputFile[],
  settings: ImportSettings,
): Promise<Importer> {
  const importer = (await import("twinlint/sheets")).createImporter(settings);
  eachFile(others, (file) => {
    for (const { bytes, ndjson } of readPieces(file)) {
      const fault = importer.learn(bytes, { ndjson });
      if (fault !== undefined) {
        throw new FileError("read", file.name, fault);
      }
      showProgress(() => `reading ${printable(file.name).slice(-50)}`);
    }
  });
  eachFile(sheets, (file) => {
    showProgress(() => `reading ${printable(file.name).slice(-50)}`);
    importer.add(readStart(file, MAX_SHEET_BYTES + 1), file.name);
  });
  if (exitStatus() === Exit.usage) {
    throw new UsageError("nothing was imported, since a file could not be read");
  }
  return importer;
}
