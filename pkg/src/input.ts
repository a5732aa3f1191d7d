import { reasonOf } from "./error.js";
import { MAX_DOCUMENT_BYTES } from "./generated/limits.js";

/** JSON text, its bytes, or a parsed value. Positions in a value refer to its `JSON.stringify`. */
export type Input = string | Uint8Array | ArrayBuffer | object;

export interface Unwritable {
  reason: string;
}

/** Whatever a caller passed, as text or bytes, or the reason why it is neither. */
export function serialise(input: unknown): string | Uint8Array | Unwritable {
  try {
    return bytesOf(input) ?? stringify(input);
  } catch (thrown) {
    return { reason: reasonOf(thrown) };
  }
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function bytesOf(input: unknown): Uint8Array | undefined {
  try {
    if (ArrayBuffer.isView(input)) {
      return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    }
    return tagOf(input).endsWith("ArrayBuffer") ? new Uint8Array(input as ArrayBuffer) : undefined;
  } catch {
    throw new Error("its buffer is detached");
  }
}

/** `JSON.stringify`, save that it refuses what it would turn into `null` or `{}` in silence. */
export function stringify(value: unknown): string {
  const text = JSON.stringify(value) as string | undefined;
  if (text === undefined) {
    throw new Error(`it is ${value === undefined ? "undefined" : `a ${typeof value}`}`);
  }
  // The search is for `null`. It stops at each first letter, and `u` is the rarer one.
  return text.includes("ull") || text.includes("{}") ? JSON.stringify(value, refuseLoss) : text;
}

function refuseLoss(key: string, value: unknown): unknown {
  const isLost =
    typeof value === "number"
      ? !Number.isFinite(value)
      : /^(Map|Set|Promise|Blob|File|Request|Response|ReadableStream)$/.test(tagOf(value));
  if (isLost) {
    const found = typeof value === "number" ? value : `a ${tagOf(value)}`;
    throw new Error(`${key === "" ? "it" : `"${key}"`} is ${found}`);
  }
  return value;
}

/** UTF-16 with its mark, for a text that UTF-8 cannot hold. The core then names the fault. */
export function bytesIfIllFormed(text: string): Uint8Array | undefined {
  if (text.isWellFormed?.() ?? !/\p{Surrogate}/u.test(text)) {
    return undefined;
  }
  const marked = `\uFEFF${text}`;
  const units = Uint16Array.from({ length: marked.length }, (_, at) => marked.charCodeAt(at));
  return new Uint8Array(units.buffer);
}

/** Stands for an input that is past the limit, and is not even copied. */
export const OVERSIZED: unique symbol = Symbol("oversized");

/** For functions that take one document. Each UTF-16 unit is at least one byte. */
export function oneDocument(input: Input): Input | typeof OVERSIZED {
  return typeof input === "string" && input.length > MAX_DOCUMENT_BYTES ? OVERSIZED : input;
}

/** A text that the core could not even take in is handed back as it is. */
export function keepingText<Result extends { text: string }>(input: Input, result: Result): Result {
  return result.text === "" && typeof input === "string"
    ? Object.assign(result, { text: input })
    : result;
}
