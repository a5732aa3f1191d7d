import { randomUUID } from "node:crypto";
import { openSync, readSync, statSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeFully } from "../terminal/stream.js";
import { onFile, patiently } from "./fault.js";
import type { InputFile } from "./find.js";

/** A file that can be read twice. A pipe is copied to a file that has no name and dies with us. */
export function rereadable(file: InputFile): InputFile {
  return onFile("read", file.name, () => {
    const { source } = file;
    if (
      typeof source === "string" &&
      statSync(source, { throwIfNoEntry: false })?.isFile() !== false
    ) {
      return file;
    }
    const pipe = typeof source === "string" ? openSync(source, "r") : source;
    const path = join(tmpdir(), `twinlint-${randomUUID()}`);
    const copy = onFile("write", path, () => openSync(path, "wx+", 0o600));
    unlinkSync(path);
    const buffer = Buffer.allocUnsafe(2 ** 16);
    const read = (): number => patiently(() => readSync(pipe, buffer));
    for (let length = read(); length > 0; length = read()) {
      onFile("write", path, () => writeFully(copy, buffer.subarray(0, length)));
    }
    return { ...file, source: copy, copyOf: source };
  });
}
