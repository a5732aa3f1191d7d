import { isAscii } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { decodeText, isNdjson } from "twinlint";
import { MAX_INPUT_BYTES } from "../../generated/limits.js";
import { FileError, onFile, patiently } from "./fault.js";
import type { InputFile } from "./find.js";

const PIECE_BYTES = 2 ** 16;

/** A whole file, or some whole lines of a long NDJSON file. */
export interface Piece {
  file: string;
  /** Good until the next piece is read. */
  bytes: Uint8Array;
  /** Set for a part of a file, which cannot show it by itself. */
  ndjson?: true;
  /** The lines and the UTF-16 units before it. */
  line: number;
  offset: number;
  /** Decoded when it is first needed. */
  text(): string;
}

/** Holds the start of what is not handed out yet. */
class Window {
  #buffer: Buffer = Buffer.allocUnsafe(PIECE_BYTES);
  #length = 0;
  #position = 0;
  isAtEnd = false;

  constructor(
    readonly file: InputFile,
    readonly descriptor: number,
  ) {}

  get bytes(): Buffer {
    return this.#buffer.subarray(0, this.#length);
  }

  /** Reads until the buffer is full. One that is full already is doubled, up to the limit. */
  fill(): void {
    if (this.#length > MAX_INPUT_BYTES) {
      throw new FileError(
        "read",
        this.file.name,
        "it is too large, save as NDJSON with short lines",
      );
    }
    if (this.#length === this.#buffer.length) {
      this.#buffer = Buffer.concat([this.#buffer], Math.min(this.#length * 2, MAX_INPUT_BYTES + 1));
    }
    while (!this.isAtEnd && this.#length < this.#buffer.length) {
      const [room, at] = [
        this.#buffer.length - this.#length,
        this.file.copyOf === undefined ? null : this.#position,
      ];
      const read = (): number => readSync(this.descriptor, this.#buffer, this.#length, room, at);
      const length = onFile("read", this.file.name, () => patiently(read));
      this.#length += length;
      this.#position += length;
      this.isAtEnd = length === 0;
    }
  }

  /** Lets go of the bytes from `start` to `end`. */
  drop(start: number, end: number): void {
    this.#buffer.copyWithin(start, end, this.#length);
    this.#length -= end - start;
  }
}

export function* readPieces(file: InputFile): Generator<Piece> {
  const { name, source } = file;
  const descriptor =
    typeof source === "number" ? source : onFile("read", name, () => openSync(source, "r"));
  try {
    yield* split(new Window(file, descriptor));
  } finally {
    if (typeof source !== "number") {
      closeSync(descriptor);
    }
  }
}

function* split(window: Window): Generator<Piece> {
  window.fill();
  const { newline, markLength } = encodingOf(window.bytes);
  const wholeLines = (): Buffer => window.bytes.subarray(0, afterLastLine(window.bytes, newline));
  while (!window.isAtEnd && !isNdjson(wholeLines())) {
    window.fill();
  }
  if (window.isAtEnd) {
    yield piece(window.file.name, window.bytes);
    return;
  }
  let [line, offset] = [0, 0];
  while (window.bytes.length > markLength || !window.isAtEnd) {
    const bytes = window.isAtEnd ? window.bytes : wholeLines();
    if (bytes.length > markLength) {
      const next = { ...piece(window.file.name, bytes), ndjson: true as const, line, offset };
      yield next;
      const isPlain = newline.length === 1 && isAscii(bytes);
      line += countLines(isPlain ? bytes : next.text());
      offset += isPlain ? bytes.length : next.text().length;
      // The byte-order mark stays in front, for the next piece to be read alike.
      window.drop(markLength, bytes.length);
    }
    if (!window.isAtEnd) {
      window.fill();
    }
  }
}

/** A text that is at hand, as a piece. */
export function textPiece(file: string, text: string): Piece {
  return piece(file, Buffer.from(text));
}

function piece(file: string, bytes: Uint8Array): Piece {
  let decoded: string | undefined;
  const text = (): string => {
    try {
      decoded ??= decodeText(bytes);
    } catch {
      // The report on these bytes says what they are.
      decoded = "";
    }
    return decoded;
  };
  return { file, bytes, line: 0, offset: 0, text };
}

/** By byte-order mark. Wide text without one is not cut, since no line feed is found alone. */
const ENCODINGS = [
  ["fffe0000", "0a000000"],
  ["0000feff", "0000000a"],
  ["fffe", "0a00"],
  ["feff", "000a"],
] as const;

function encodingOf(start: Buffer): { newline: Buffer; markLength: number } {
  const first = start.toString("hex", 0, 4);
  const [mark, newline] = ENCODINGS.find(([known]) => first.startsWith(known)) ?? ["", "0a"];
  const isUnmarkedWide = mark === "" && start.subarray(0, 4).includes(0);
  return {
    newline: Buffer.from(isUnmarkedWide ? "" : newline, "hex"),
    markLength: mark.length / 2,
  };
}

function afterLastLine(bytes: Buffer, newline: Buffer): number {
  let at = newline.length === 0 ? -1 : bytes.lastIndexOf(newline);
  while (at > 0 && at % newline.length !== 0) {
    at = bytes.lastIndexOf(newline, at - 1);
  }
  return at < 0 ? 0 : at + newline.length;
}

function countLines(text: Buffer | string): number {
  let lines = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    lines++;
  }
  return lines;
}
