import { reasonOf, TwinlintError } from "./error.js";
import { MAX_INPUT_BYTES } from "./generated/limits.js";
import type { ErrorCode } from "./generated/types.js";
import { bytesIfIllFormed, InputKind, OVERSIZED, serialise, stringify } from "./input.js";

/** The functions of `crates/twinlint-abi`, and the two quick ones of the default module. */
export interface Exports {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  release(): void;
  output(): number;
  output_length(): number;
  call(handle: number, kind: number, length: number, requestLength: number): number;
  is_valid(handle: number, kind: number, length: number): number;
  validate(handle: number, kind: number, length: number): number;
}

/** The numbers are those of `reply` in `crates/twinlint-abi`. */
const Status = { json: -1, text: -2, error: -3, withText: -4 } as const;

/** A larger input buffer is not kept for the next call. */
const MOST_KEPT_BYTES = 2 ** 25;

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** One running module: gets inputs into its memory, and answers out of it. */
export class Instance {
  readonly exports: Exports;
  /** Of the input that was written last. */
  kind: number = InputKind.text;
  /** Validators and converters by their options, so that those are checked once. */
  readonly prepared: Map<string | undefined, number> = new Map();
  #buffer: Uint8Array = new Uint8Array();
  #capacity = 0;

  constructor(instance: WebAssembly.Instance) {
    this.exports = instance.exports as unknown as Exports;
  }

  /** Copies the input in, and gives its length in bytes. */
  write(input: unknown): number {
    if (input === OVERSIZED) {
      this.kind = InputKind.oversized;
      return 0;
    }
    const data = typeof input === "string" ? input : serialise(input);
    if (typeof data === "string") {
      return this.#writeText(data);
    }
    if (data instanceof Uint8Array) {
      return this.#writeBytes(data, InputKind.bytes);
    }
    return this.#writeBytes(encoder.encode(data.reason), InputKind.unwritable);
  }

  call(operation: string, options: unknown, input: unknown, handle = 0): unknown {
    const request = `${operation} ${optionsText(options)}`;
    const length = this.write(input);
    // A UTF-16 unit takes at most three bytes.
    const room = this.#room(length + request.length * 3).subarray(length);
    const { written } = encoder.encodeInto(request, room);
    const status = this.exports.call(handle, this.kind, length, written);
    if (length > MOST_KEPT_BYTES) {
      this.exports.release();
      [this.#buffer, this.#capacity] = [new Uint8Array(), 0];
    }
    return this.answer(status);
  }

  answer(status: number): unknown {
    const { memory, output, output_length } = this.exports;
    const text = decoder.decode(new Uint8Array(memory.buffer, output() >>> 0, output_length()));
    if (status === Status.error) {
      const { code, message } = JSON.parse(text) as { code: ErrorCode; message: string };
      throw new TwinlintError(code, message);
    }
    if (status === Status.withText) {
      const end = text.indexOf("\n");
      return Object.assign(JSON.parse(text.slice(0, end)), { text: text.slice(end + 1) });
    }
    return status === Status.text ? text : JSON.parse(text);
  }

  #writeText(text: string): number {
    if (text.length > MAX_INPUT_BYTES) {
      return this.write(OVERSIZED);
    }
    this.kind = InputKind.text;
    const { read, written } = encoder.encodeInto(text, this.#room(text.length));
    const isAscii = read === text.length && written === read;
    const illFormed = isAscii ? undefined : bytesIfIllFormed(text);
    if (illFormed) {
      return this.#writeBytes(illFormed, InputKind.bytes);
    }
    return read === text.length ? written : this.#writeBytes(encoder.encode(text), InputKind.text);
  }

  #writeBytes(bytes: Uint8Array, kind: number): number {
    if (bytes.length > MAX_INPUT_BYTES) {
      return this.write(OVERSIZED);
    }
    this.kind = kind;
    this.#room(bytes.length).set(bytes);
    return bytes.length;
  }

  /** The input buffer. A view on it turns empty whenever the memory grows. */
  #room(length: number): Uint8Array {
    if (this.#buffer.length <= length) {
      this.#capacity = length < this.#capacity ? this.#capacity : length + (length >> 3) + 4096;
      const start = this.exports.reserve(this.#capacity) >>> 0;
      this.#buffer = new Uint8Array(this.exports.memory.buffer, start, this.#capacity);
    }
    return this.#buffer;
  }
}

export function optionsText(options: unknown): string {
  try {
    return options === undefined || options === null ? "{}" : stringify(options);
  } catch (thrown) {
    throw new TwinlintError("invalid-option", `bad options: ${reasonOf(thrown)}`);
  }
}
