import { type Chain, type ChainOptions, createChain, decodeText } from "twinlint";
import { UsageError } from "../command.js";
import { Exit, exitStatus } from "../status.js";
import { showProgress } from "../terminal/stream.js";
import { printable } from "../terminal/text.js";
import { eachFile, findFiles, type InputFile } from "./find.js";
import { warnOfGuess } from "./guess.js";
import { type Reading, readPieces } from "./pieces.js";

/** The texts of files that are all needed. */
export function loadTexts(operands: string[]): string[] {
  const texts: string[] = [];
  eachFile(findFiles(operands), (file) => {
    let text = "";
    for (const piece of readPieces(file, { keepsLists: true })) {
      warnOfGuess(piece);
      text += decodeText(piece.bytes);
    }
    texts.push(text);
  });
  if (exitStatus() === Exit.usage) {
    throw new UsageError("nothing was built, since a file is missing");
  }
  return texts;
}

export function loadChain(operands: string[], options?: ChainOptions): Chain {
  const chain = createChain([], options);
  eachFile(findFiles(operands), (file) => addFile(chain, file));
  return chain;
}

/** Hands a file to a chain, or to anything that reads a set as a chain does. */
export function addFile(set: Pick<Chain, "add">, file: InputFile, reading: Reading = {}): void {
  const most = 2 ** 32 - 1;
  for (const { bytes, ndjson, line, offset, column, item } of readPieces(file, reading)) {
    const place = { line, offset: Math.min(offset, most), column: Math.min(column, most), item };
    set.add(bytes, { name: file.name, ndjson, ...place });
    showProgress(() => `reading ${printable(file.name).slice(-50)}:${line}`);
  }
}
