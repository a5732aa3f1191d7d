import type { Started } from "./bindings.js";
import type { Decoder } from "./decoder.js";
import { reasonOf } from "./error.js";
import { MAX_INPUT_BYTES } from "./generated/limits.js";
import type * as Full from "./generated/twinlint/exports.js";
import type { Encoded } from "./generated/types.js";
import { bytesIfIllFormed, OVERSIZED, serialise } from "./input.js";
import { decoderFor } from "./options.js";

type Kind = keyof typeof Full.InputKind;

/** What every module exports. */
export interface CommonExports {
  InputBuffer: new () => Full.InputBuffer;
  InputKind: Record<Kind, number>;
}

/** A larger input buffer is not kept for the next call. */
const MOST_KEPT_BYTES = 2 ** 25;

const encoder = /* @__PURE__ */ new TextEncoder();

/** One running module, and the way of inputs into its memory. */
export class Instance<Exports extends CommonExports> {
  readonly exports: Exports;
  readonly memory: WebAssembly.Memory;
  /** Of the input that was written last, in bytes. */
  length = 0;
  readonly #input: Full.InputBuffer;
  #view: Uint8Array = new Uint8Array();
  #capacity = 0;

  constructor({ exports, memory }: Started<Exports>) {
    this.exports = exports;
    this.memory = memory;
    this.#input = new exports.InputBuffer();
  }

  /** Copies an input in, in place of the one before. */
  write(input: unknown, options?: Encoded): Full.InputBuffer {
    if (input === OVERSIZED) {
      return this.#hold(this.exports.InputKind.Oversized, 0);
    }
    const data = typeof input === "string" ? input : serialise(input);
    if (typeof data === "string") {
      return this.#writeText(data);
    }
    if (!(data instanceof Uint8Array)) {
      return this.#writeBytes(encoder.encode(data.reason), "Unwritable");
    }
    const decoder = data.length > MAX_INPUT_BYTES ? undefined : decoderFor(options);
    return decoder ? this.#writeDecoded(data, decoder) : this.#writeBytes(data, "Bytes");
  }

  releaseLargeInput(): void {
    if (this.#capacity > MOST_KEPT_BYTES) {
      this.#input.release();
      [this.#view, this.#capacity] = [new Uint8Array(), 0];
    }
  }

  #writeText(text: string): Full.InputBuffer {
    if (text.length > MAX_INPUT_BYTES) {
      return this.write(OVERSIZED);
    }
    const { read, written } = encoder.encodeInto(text, this.#room(text.length));
    const isAscii = read === text.length && written === read;
    const illFormed = isAscii ? undefined : bytesIfIllFormed(text);
    if (illFormed) {
      return this.#writeBytes(illFormed, "Bytes");
    }
    return read === text.length
      ? this.#hold(this.exports.InputKind.Text, written)
      : this.#writeBytes(encoder.encode(text), "Text");
  }

  /** The bytes go in too, since an audit gives their hash. */
  #writeDecoded(bytes: Uint8Array, decoder: Decoder): Full.InputBuffer {
    const writeWith = (text: string, kind: Kind): Full.InputBuffer => {
      const words = encoder.encode(text);
      const room = this.#room(bytes.length + words.length);
      room.set(bytes);
      room.set(words, bytes.length);
      this.#input.split(bytes.length);
      return this.#hold(this.exports.InputKind[kind], bytes.length + words.length);
    };
    let read: string | Uint8Array;
    try {
      read = decoder.read(bytes, true);
    } catch (thrown) {
      return writeWith(reasonOf(thrown), "Undecodable");
    }
    return typeof read === "string" ? writeWith(read, "Decoded") : this.#writeBytes(bytes, "Bytes");
  }

  #writeBytes(bytes: Uint8Array, kind: Kind): Full.InputBuffer {
    if (bytes.length > MAX_INPUT_BYTES) {
      return this.write(OVERSIZED);
    }
    this.#room(bytes.length).set(bytes);
    return this.#hold(this.exports.InputKind[kind], bytes.length);
  }

  #hold(kind: Full.InputKind, length: number): Full.InputBuffer {
    this.length = length;
    this.#input.hold(kind, length);
    return this.#input;
  }

  /** The input buffer. A view on it turns empty whenever the memory grows. */
  #room(length: number): Uint8Array {
    if (this.#view.length <= length) {
      this.#capacity = length < this.#capacity ? this.#capacity : length + (length >> 3) + 4096;
      const start = this.#input.reserve(this.#capacity) >>> 0;
      this.#view = new Uint8Array(this.memory.buffer, start, this.#capacity);
    }
    return this.#view;
  }
}
