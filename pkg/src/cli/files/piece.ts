import { decodeText } from "twinlint";

/** What comes before a piece in its file. */
export interface Place {
  line: number;
  /** UTF-16 units: in all, and on the piece's first line. */
  offset: number;
  column: number;
  /** The items of the list that it continues. */
  item: number;
}

export const START: Place = { line: 0, offset: 0, column: 0, item: 0 };

/** A whole file, some lines of a long NDJSON file, or some items of a long list. */
export interface Piece extends Place {
  file: string;
  /** Items are a list of their own here. Good until the next piece is read. */
  bytes: Uint8Array;
  /** Set for lines of a file, which cannot show it by themselves. */
  ndjson?: true;
  /** There is more of its file. */
  isPart?: true;
  /** The file is in a named encoding, and `bytes` are UTF-8. */
  isDecoded?: boolean;
  /** Its `[` stands for the comma before its first item. */
  continuesList?: boolean;
  /** Its `]` stands for the comma with which the next piece starts. */
  leavesListOpen?: boolean;
  /** As it is in the file. Empty if it cannot be decoded. */
  text(): string;
}

export function newPiece(about: Omit<Piece, "text">): Piece {
  let decoded: string | undefined;
  const text = (): string => {
    try {
      decoded ??= textInFile(about, decodeText(about.bytes));
    } catch {
      // The report on these bytes says what they are.
      decoded = "";
    }
    return decoded;
  };
  return { ...about, text };
}

/** A text that is at hand, as a piece. */
export function textPiece(file: string, text: string): Piece {
  return newPiece({ ...START, file, bytes: Buffer.from(text) });
}

/** A piece's text, or what was made of it, without the brackets that made it a list. */
export function textInFile(piece: Omit<Piece, "text">, text: string): string {
  const closed = piece.leavesListOpen ? text.slice(0, -1) : text;
  return piece.continuesList && text !== "" ? `,${closed.slice(1)}` : closed;
}

/** A piece's bytes, likewise. */
export function bytesInFile({ bytes, continuesList, leavesListOpen }: Piece): Uint8Array {
  const closed = leavesListOpen ? bytes.subarray(0, -1) : bytes;
  return continuesList ? Buffer.concat([Buffer.from(","), closed.subarray(1)]) : closed;
}

/** The place that follows a text. */
export function after(place: Place, text: string): Place {
  let [lines, lineStart] = [0, -place.column];
  for (const breaks = /\r\n?|\n/g; breaks.test(text); lines++) {
    lineStart = breaks.lastIndex;
  }
  return {
    line: place.line + lines,
    offset: place.offset + text.length,
    column: text.length - lineStart,
    item: place.item,
  };
}
