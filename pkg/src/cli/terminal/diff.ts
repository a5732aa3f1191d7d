import { type StructuredPatchHunk, structuredPatch } from "diff";
import type { Piece } from "../files/pieces.js";
import { stdout } from "./stream.js";
import { printable, printableLines } from "./text.js";

/** Past this, the shortest diff takes too long to find, and all lines are shown as changed. */
const MOST_EDITS = 5000;

/** Prints one file's changes as a unified diff, piece by piece. */
export class DiffPrinter {
  #hasHeader = false;
  #addedLines = 0;

  print(piece: Piece, after: string): void {
    const before = piece.text();
    if (before === after) {
      return;
    }
    if (!this.#hasHeader) {
      stdout.line(
        stdout.paint("bold", `--- ${printable(piece.file)}\n+++ ${printable(piece.file)}`),
      );
      this.#hasHeader = true;
    }
    const shift = piece.line + this.#addedLines;
    for (const hunk of hunks(before, after)) {
      const old = `-${hunk.oldStart + piece.line},${hunk.oldLines}`;
      stdout.line(stdout.paint("frame", `@@ ${old} +${hunk.newStart + shift},${hunk.newLines} @@`));
      for (const line of hunk.lines) {
        const text = printableLines(`${line}\n`);
        const style = line[0] === "+" ? "good" : "error";
        stdout.write(/^[+-]/.test(line) ? stdout.paint(style, text) : text);
      }
      this.#addedLines += hunk.newLines - hunk.oldLines;
    }
  }
}

function hunks(before: string, after: string): StructuredPatchHunk[] {
  const patch = structuredPatch("", "", before, after, "", "", {
    context: 3,
    maxEditLength: MOST_EDITS,
  });
  if (patch) {
    return patch.hunks;
  }
  const marked = (mark: string, text: string): string[] =>
    text
      .replace(/\n$/, "")
      .split("\n")
      .map((line) => mark + line);
  const [removed, added] = [marked("-", before), marked("+", after)];
  const lines = removed.concat(added);
  return [{ oldStart: 1, oldLines: removed.length, newStart: 1, newLines: added.length, lines }];
}
