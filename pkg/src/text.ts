import { core } from "./core.js";
import type { Input } from "./input.js";

/** The text that positions refer to: bytes in any encoding that twinlint reads, decoded. */
export function decodeText(input: Input): string {
  return core.run(({ decodedText }, wasm) => decodedText(wasm.write(input)));
}

/** Whether an input has one document on each line. Its first lines are enough. */
export function isNdjson(input: Input): boolean {
  return core.run(({ isNdjson }, wasm) => isNdjson(wasm.write(input)));
}

/** One document, indented, with key order and the spelling of numbers kept. Other text stays. */
export function prettyText(input: Input): string {
  return core.run(({ prettyText }, wasm) => prettyText(wasm.write(input)));
}
