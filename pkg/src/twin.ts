import { call, fresh } from "./engine.js";
import type { ShellDescriptor, UniqueIdPushV2_1_0 } from "./generated/payloads.js";
import type {
  AssetIdOptions,
  FoundId,
  IntrinsicIdOptions,
  LookupExplanation,
  LookupQuery,
  PushOptions,
  ShellOptions,
} from "./generated/types.js";
import type { Input } from "./input.js";
import { decodeText } from "./text.js";

/** The ID by which a part is looked up, from a payload, a twin or an object of identifiers. */
export function intrinsicId(input: Input, options?: IntrinsicIdOptions): string {
  return call("intrinsicId", options, input);
}

/** `intrinsicId` for each document of an input. One that has none gets an `error` instead. */
export function intrinsicIds(input: Input, options?: IntrinsicIdOptions): FoundId[] {
  return call("intrinsicIds", options, input);
}

export type SpecificAssetId = ShellDescriptor["specificAssetIds"][number];

/** The IDs that a part's twin needs, once for each partner in `visibleTo`. */
export function specificAssetIds(payload: Input, options?: AssetIdOptions): SpecificAssetId[] {
  return call("specificAssetIds", options, payload);
}

/** The twin of one part, with a submodel for each of its payloads. */
export function shellDescriptor(
  payloads: Input | readonly Input[],
  options: ShellOptions,
): ShellDescriptor {
  return call(fresh("shellDescriptor"), options, joined(payloads));
}

/** A connect-to-parent message from parts or their twins; connect-to-child from usages. */
export function uniqueIdPush(
  payloads: Input | readonly Input[],
  options: PushOptions,
): UniqueIdPushV2_1_0 {
  return call(fresh("uniqueIdPush"), options, joined(payloads));
}

/** A registry's lookup for IDs in an object or a list, or for a part's payload or twin. */
export function lookupQuery(ids: Input): LookupQuery {
  return call("lookupQuery", {}, ids);
}

/** Decodes a lookup URL, and says why a registry would refuse it. */
export function explainLookup(url: string | URL): LookupExplanation {
  return call("explainLookup", {}, String(url));
}

function joined(inputs: Input | readonly Input[]): Input {
  return Array.isArray(inputs) && inputs.length > 0
    ? inputs.map((input) => decodeText(input)).join("\n")
    : inputs;
}
