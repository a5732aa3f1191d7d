import { call } from "./engine.js";
import type { Input } from "./input.js";

/** The text that positions refer to: bytes in any encoding that twinlint reads, decoded. */
export function decodeText(input: Input): string {
  return call("decodeText", {}, input);
}

/** Whether an input has one document on each line. Its first lines are enough. */
export function isNdjson(input: Input): boolean {
  return call("isNdjson", {}, input);
}

/** One document, indented, with key order and the spelling of numbers kept. Other text stays. */
export function prettyText(input: Input): string {
  return call("prettyText", {}, input);
}
