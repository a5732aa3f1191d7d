import { type StructuredPatchHunk, structuredPatch } from "diff";
import type { Piece } from "../files/pieces.js";
import { stdout } from "./stream.js";
import { printable, printableLines } from "./text.js";

/** Past this, the shortest diff takes too long to find, and all lines are shown as changed. */
const MOST_EDITS = 5000;

/** Prints one file's changes as a unified diff, piece by piece. */
export class DiffPrinter {
  #file = "";
  #hasHeader = false;
  /** The lines that are done with, of the old text and of the new. */
  #lines = [0, 0];
  /** A list is cut within a line, whose start waits here for its end. */
  #before = "";
  #after = "";

  add(piece: Piece, after: string): void {
    const before = piece.text();
    const [oldEnd, newEnd] = [before.lastIndexOf("\n") + 1, after.lastIndexOf("\n") + 1];
    this.#file = piece.file;
    if (piece.isPart && oldEnd > 0 && newEnd > 0) {
      this.#print(this.#before + before.slice(0, oldEnd), this.#after + after.slice(0, newEnd));
      [this.#before, this.#after] = [before.slice(oldEnd), after.slice(newEnd)];
    } else {
      [this.#before, this.#after] = [this.#before + before, this.#after + after];
    }
  }

  end(): void {
    this.#print(this.#before, this.#after);
  }

  #print(before: string, after: string): void {
    const [oldShift = 0, newShift = 0] = this.#lines;
    this.#lines = [oldShift + countLines(before), newShift + countLines(after)];
    if (before === after) {
      return;
    }
    if (!this.#hasHeader) {
      const name = printable(this.#file);
      stdout.line(stdout.paint("bold", `--- ${name}\n+++ ${name}`));
      this.#hasHeader = true;
    }
    for (const hunk of hunks(before, after)) {
      const old = `-${hunk.oldStart + oldShift},${hunk.oldLines}`;
      stdout.line(
        stdout.paint("frame", `@@ ${old} +${hunk.newStart + newShift},${hunk.newLines} @@`),
      );
      for (const line of hunk.lines) {
        const text = printableLines(`${line}\n`);
        const style = line[0] === "+" ? "good" : "error";
        stdout.write(/^[+-]/.test(line) ? stdout.paint(style, text) : text);
      }
    }
  }
}

function countLines(text: string): number {
  return text.split("\n").length - 1;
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
