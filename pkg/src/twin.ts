import { call } from "./engine.js";
import type { FoundId, IntrinsicIdOptions } from "./generated/types.js";
import type { Input } from "./input.js";

/** The ID by which a part is looked up, from a payload, a twin or an object of identifiers. */
export function intrinsicId(input: Input, options?: IntrinsicIdOptions): string {
  return call("intrinsicId", options, input);
}

/** `intrinsicId` for each document of an input. One that has none gets an `error` instead. */
export function intrinsicIds(input: Input, options?: IntrinsicIdOptions): FoundId[] {
  return call("intrinsicIds", options, input);
}
