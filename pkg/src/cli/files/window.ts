import { readSync } from "node:fs";
import { MAX_INPUT_BYTES } from "../../generated/limits.js";
import { newDecoder } from "./encoding.js";
import { FileError, onFile, patiently } from "./fault.js";
import type { InputFile } from "./find.js";

const CHUNK_BYTES = 2 ** 16;

/** Holds the start of what is not handed out yet of a file. A named encoding becomes UTF-8. */
export class Window {
  /** The bytes are not those of the file. */
  isDecoded = false;
  readonly #decoder = newDecoder();
  readonly #chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  #buffer: Buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  #start = 0;
  #end = 0;
  #position = 0;
  #isAtEnd = false;

  constructor(
    readonly file: InputFile,
    readonly descriptor: number,
    readonly onBytes?: (bytes: Uint8Array) => void,
  ) {}

  /** So many bytes, or fewer if the file ends. They are good until the next call. */
  peek(length: number): Buffer {
    while (!this.#isAtEnd && this.#end - this.#start < length) {
      if (this.#end - this.#start > MAX_INPUT_BYTES) {
        const cause = "it is too large; save it as NDJSON or as a list of documents";
        throw new FileError("read", this.file.name, cause);
      }
      this.#append(onFile("read", this.file.name, () => this.#read()));
    }
    return this.#buffer.subarray(this.#start, Math.min(this.#start + length, this.#end));
  }

  endsWithin(length: number): boolean {
    return this.peek(length + 1).length <= length;
  }

  drop(length: number): void {
    this.#start += length;
  }

  #read(): Uint8Array {
    const at = this.file.copyOf === undefined ? null : this.#position;
    const length = patiently(() => readSync(this.descriptor, this.#chunk, 0, CHUNK_BYTES, at));
    this.#position += length;
    this.#isAtEnd = length === 0;
    const bytes = this.#chunk.subarray(0, length);
    this.onBytes?.(bytes);
    const read = this.#decoder?.read(bytes, this.#isAtEnd) ?? bytes;
    this.isDecoded ||= typeof read === "string";
    return typeof read === "string" ? Buffer.from(read) : read;
  }

  #append(bytes: Uint8Array): void {
    if (this.#end + bytes.length > this.#buffer.length) {
      const held = this.#buffer.subarray(this.#start, this.#end);
      const needed = held.length + bytes.length;
      if (needed > this.#buffer.length / 2) {
        this.#buffer = Buffer.allocUnsafe(needed * 2);
      }
      [this.#start, this.#end] = [0, held.copy(this.#buffer)];
    }
    this.#buffer.set(bytes, this.#end);
    this.#end += bytes.length;
  }
}
