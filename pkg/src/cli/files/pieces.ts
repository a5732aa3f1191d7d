import { isAscii } from "node:buffer";
import { closeSync, openSync } from "node:fs";
import { cutList, isNdjson, type ListCut } from "twinlint";
import { onFile } from "./fault.js";
import type { InputFile } from "./find.js";
import { after, newPiece, type Piece, START } from "./piece.js";
import { Units } from "./units.js";
import { Window } from "./window.js";

export { type Piece, textPiece } from "./piece.js";

const LINES_BYTES = 2 ** 16;
/** Room for a piece of a list, and for the start of the next. */
const LIST_BYTES = 2 ** 17;

export interface Reading {
  /** A list is one document, and is not cut. */
  keepsLists?: boolean;
  /** Gets the pieces that are not worth reading, since the one before has told their fault. */
  onPassedOver?(piece: Piece): void;
  /** Gets the file's own bytes. */
  onBytes?(bytes: Uint8Array): void;
}

/** A file in pieces that can be read one by one, so that its size does not matter. */
export function* readPieces(file: InputFile, reading: Reading = {}): Generator<Piece> {
  const { name, source } = file;
  const descriptor =
    typeof source === "number" ? source : onFile("read", name, () => openSync(source, "r"));
  try {
    yield* new Cutter(new Window(file, descriptor, reading.onBytes), reading).pieces();
  } finally {
    if (typeof source !== "number") {
      closeSync(descriptor);
    }
  }
}

type Form = Pick<Piece, "ndjson" | "continuesList" | "leavesListOpen">;

class Cutter {
  readonly #units: Units;
  #place = START;

  constructor(
    readonly window: Window,
    readonly reading: Reading,
  ) {
    this.#units = new Units(window.peek(4));
  }

  *pieces(): Generator<Piece> {
    const { window } = this;
    if (window.endsWithin(LIST_BYTES)) {
      const [file, bytes] = [window.file.name, window.peek(LIST_BYTES)];
      yield newPiece({ ...START, file, bytes, isDecoded: window.isDecoded });
      return;
    }
    window.drop(this.#units.ownMarkLength);
    while (!this.reading.keepsLists && this.#startsList()) {
      yield* this.#items();
    }
    if (!window.endsWithin(0)) {
      yield* this.#documents();
    }
  }

  #startsList(): boolean {
    const start = this.window.peek(1024).toString("latin1");
    return /^[ \t\r\n\0]*\[/.test(start);
  }

  *#items(): Generator<Piece> {
    let followsNoDocuments = false;
    for (let continuesList = false; ; continuesList = true) {
      const { bytes, cut } = this.#nextItems(continuesList);
      const leavesListOpen = cut?.end === "comma";
      const piece = this.#piece(bytes, { continuesList, leavesListOpen });
      const hasDocuments = cut ? cut.hasObjects || cut.end === "fault" : !isPlainEnd(piece);
      if (followsNoDocuments && !hasDocuments) {
        this.reading.onPassedOver?.(piece);
      } else {
        yield piece;
      }
      followsNoDocuments = !hasDocuments;
      this.#advance(piece, bytes.length);
      this.#place.item = leavesListOpen ? piece.item + cut.items : 0;
      if (cut?.end === "fault") {
        this.#passOverRest();
      }
      if (!leavesListOpen) {
        return;
      }
    }
  }

  /** Without a cut, the bytes are all that is left. */
  #nextItems(continuesList: boolean): { bytes: Buffer; cut?: ListCut } {
    for (let length = LIST_BYTES; ; length *= 2) {
      const bytes = this.#upToLast(",", length);
      const cut = bytes.length > 0 ? cutList(this.#framed(bytes, { continuesList })) : undefined;
      if (cut || this.window.endsWithin(length)) {
        return { bytes: bytes.subarray(0, bytes.length - (cut?.rest ?? 0)), cut };
      }
    }
  }

  /** NDJSON is cut between lines. Other documents are read whole. */
  *#documents(): Generator<Piece> {
    for (let length = LINES_BYTES; !this.window.endsWithin(length); length *= 2) {
      const lines = this.#piece(this.#upToLast("\n", length), {});
      if (isNdjson(lines.bytes)) {
        return yield* this.#lines();
      }
      if (length === LINES_BYTES && lines.bytes.length > this.#units.mark.length && !lines.text()) {
        yield lines;
        this.#advance(lines, lines.bytes.length - this.#units.mark.length);
        return this.#passOverRest();
      }
    }
    yield this.#piece(this.window.peek(Number.POSITIVE_INFINITY), {});
  }

  *#lines(): Generator<Piece> {
    while (!this.window.endsWithin(0)) {
      const bytes = this.#through("\n");
      const piece = this.#piece(bytes, { ndjson: true });
      yield piece;
      this.#advance(piece, bytes.length);
    }
  }

  #passOverRest(): void {
    while (!this.window.endsWithin(0)) {
      const bytes = this.#through(",");
      this.reading.onPassedOver?.(this.#piece(bytes, {}));
      this.window.drop(bytes.length);
    }
  }

  /** Of so many bytes, those up to the last such character; all of them if the file ends there. */
  #upToLast(character: string, length: number): Buffer {
    const isAll = this.window.endsWithin(length);
    const bytes = this.window.peek(length);
    return isAll ? bytes : this.#units.upToLast(character, bytes);
  }

  /** About a piece's worth of bytes, which end in this character unless the file does. */
  #through(character: string): Buffer {
    let bytes = this.#upToLast(character, LINES_BYTES);
    for (let length = LINES_BYTES * 2; bytes.length === 0; length *= 2) {
      bytes = this.#upToLast(character, length);
      const first = this.#units.upToFirst(character, bytes);
      bytes = first.length > 0 ? first : bytes;
    }
    return bytes;
  }

  #framed(bytes: Buffer, { continuesList, leavesListOpen }: Form): Buffer {
    const units = this.#units;
    const opened = continuesList ? [units.of("["), bytes.subarray(units.width)] : [bytes];
    const parts = [units.mark, ...opened, ...(leavesListOpen ? [units.of("]")] : [])];
    return parts.length === 2 && units.mark.length === 0 ? bytes : Buffer.concat(parts);
  }

  #piece(bytes: Buffer, form: Form): Piece {
    const { file, isDecoded } = this.window;
    const about = { ...this.#place, ...form, file: file.name, isDecoded };
    return newPiece({ ...about, isPart: true, bytes: this.#framed(bytes, form) });
  }

  #advance(piece: Piece, length: number): void {
    const bytes = this.window.peek(length);
    const isPlain = this.#units.width === 1 && isAscii(bytes);
    this.#place = after(this.#place, (!isPlain && piece.text()) || bytes.toString("latin1"));
    this.window.drop(length);
  }
}

/** Whether the last piece of a list is sound, and holds no object. */
function isPlainEnd(piece: Piece): boolean {
  return /^[^{]*\]\s*$/.test(piece.text());
}
