import { isUtf8 } from "node:buffer";
import { validateAll } from "twinlint";
import { codeFrame } from "../terminal/frame.js";
import { stderr } from "../terminal/stream.js";
import type { Piece } from "./piece.js";

const told = new Set<string>();

/** For commands that give no report, and would pass on letters that were guessed without a word. */
export function warnOfGuess(piece: Piece): void {
  if (told.has(piece.file) || isUtf8(piece.bytes)) {
    return;
  }
  const found = validateAll(piece.bytes, { ndjson: piece.ndjson })
    .flatMap(({ diagnostics }) => diagnostics)
    .find(({ rule }) => rule === "json/encoding");
  if (found) {
    told.add(piece.file);
    stderr.write(codeFrame(stderr, piece, found));
  }
}
