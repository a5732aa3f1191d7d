import { core } from "./core.js";
import type { Encoded, ListCut } from "./generated/types.js";
import type { Input } from "./input.js";

/** The text that positions refer to: bytes in any encoding that twinlint reads, decoded. */
export function decodeText(input: Input, options?: Encoded): string {
  return core.run(({ decodedText }, wasm) => decodedText(wasm.write(input, options)));
}

/** Whether an input has one document on each line. Its first lines are enough. */
export function isNdjson(input: Input, options?: Encoded): boolean {
  return core.run(({ isNdjson }, wasm) => isNdjson(wasm.write(input, options)));
}

/**
 * Where the start of a long list, given up to any comma, can be cut so that it is a list of its own.
 * Without a cut, more of it is needed.
 */
export function cutList(start: Input): ListCut | undefined {
  return core.run(({ cutList }, wasm) => cutList(wasm.write(start)) ?? undefined);
}

/** One document, indented, with key order and the spelling of numbers kept. Other text stays. */
export function prettyText(input: Input, options?: Encoded): string {
  return core.run(({ prettyText }, wasm) => prettyText(wasm.write(input, options)));
}
