import { core } from "./core.js";
import type { ShellDescriptor, UniqueIdPushV2_1_0 } from "./generated/payloads.js";
import type {
  AssetIdOptions,
  BuiltPush,
  Encoded,
  FoundId,
  IntrinsicIdOptions,
  LookupExplanation,
  LookupQuery,
  MessageOperation,
  PushOptions,
  ShellOptions,
} from "./generated/types.js";
import type { Input } from "./input.js";
import { withoutEncoding } from "./options.js";
import { decodeText } from "./text.js";

/** The ID by which a part is looked up, from a payload, a twin or an object of identifiers. */
export function intrinsicId(input: Input, options?: IntrinsicIdOptions): string {
  return core.run(({ intrinsicId }, wasm) =>
    intrinsicId(withoutEncoding(options), wasm.write(input, options)),
  );
}

/** `intrinsicId` for each document of an input. One that has none gets an `error` instead. */
export function intrinsicIds(input: Input, options?: IntrinsicIdOptions): FoundId[] {
  return core.run(({ intrinsicIds }, wasm) =>
    intrinsicIds(withoutEncoding(options), wasm.write(input, options)),
  );
}

export type SpecificAssetId = ShellDescriptor["specificAssetIds"][number];

/** The IDs that a part's twin needs, once for each partner in `visibleTo`. */
export function specificAssetIds(payload: Input, options?: AssetIdOptions): SpecificAssetId[] {
  return core.run(({ specificAssetIds }, wasm) =>
    specificAssetIds(withoutEncoding(options), wasm.write(payload, options)),
  );
}

/** The twin of one part, with a submodel for each of its payloads. */
export function shellDescriptor(
  payloads: Input | readonly Input[],
  options: ShellOptions,
): ShellDescriptor {
  const text = joined(payloads, options);
  return core.run(({ shellDescriptor }, wasm) =>
    shellDescriptor(withoutEncoding(options), wasm.write(text, options)),
  );
}

/** A connect-to-parent message from parts or their twins; connect-to-child from usages. */
export function uniqueIdPush(
  payloads: Input | readonly Input[],
  options: PushOptions,
): UniqueIdPushV2_1_0 {
  return buildPush(payloads, options).message;
}

/** `uniqueIdPush`, with warnings of an assumed manufacturer and of parts that their twins hide. */
export function buildPush(
  payloads: Input | readonly Input[],
  options: PushOptions,
): BuiltPush & { message: UniqueIdPushV2_1_0 } {
  const text = joined(payloads, options);
  return core.run(({ buildPush }, wasm) =>
    buildPush(withoutEncoding(options), wasm.write(text, options)),
  );
}

/** What a push or an event is for, by its content. `null` for what is no such message. */
export function messageOperation(message: Input, options?: Encoded): MessageOperation | null {
  return core.run(({ messageOperation }, wasm) => messageOperation(wasm.write(message, options)));
}

/** A registry's lookup for IDs in an object or a list, or for a part's payload or twin. */
export function lookupQuery(ids: Input, options?: Encoded): LookupQuery {
  return core.run(({ lookupQuery }, wasm) => lookupQuery(wasm.write(ids, options)));
}

/** Decodes a lookup URL, and says why a registry would refuse it. */
export function explainLookup(url: string | URL): LookupExplanation {
  return core.run(({ explainLookup }, wasm) => explainLookup(wasm.write(String(url))));
}

function joined(inputs: Input | readonly Input[], options?: Encoded): Input {
  return Array.isArray(inputs) && inputs.length > 0
    ? inputs.map((input) => decodeText(input, options)).join("\n")
    : inputs;
}
