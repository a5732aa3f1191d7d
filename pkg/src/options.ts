import { Decoder } from "./decoder.js";
import { reasonOf, TwinlintError } from "./error.js";
import type { Encoded } from "./generated/types.js";
import { stringify } from "./input.js";

export function optionsText(options: unknown): string {
  try {
    const text = options === undefined || options === null ? "{}" : stringify(options);
    // Only a lone surrogate is written so. On the way into wasm it would turn into U+FFFD.
    if (/\\ud[89a-f]/.test(text.replaceAll("\\\\", ""))) {
      throw new Error("a text has a lone surrogate");
    }
    return text;
  } catch (thrown) {
    throw new TwinlintError("invalid-option", `bad options: ${reasonOf(thrown)}`);
  }
}

/** Options as plain data, so that no getter or `toJSON` of the caller's runs inside wasm. */
export function plain<Options>(options: Options | undefined): Options {
  return JSON.parse(optionsText(options));
}

/** `plain`, for a call that takes bytes. `Instance.write` decodes them, so the core needs no label. */
export function withoutEncoding<Options extends Encoded>(options: Options | undefined): Options {
  const copy = plain(options);
  if (copy?.encoding !== undefined) {
    decoderFor(copy);
    delete copy.encoding;
  }
  return copy;
}

export function decoderFor(options: Encoded | undefined): Decoder | undefined {
  const label = options?.encoding;
  try {
    return label === undefined || label === null ? undefined : new Decoder(label);
  } catch (thrown) {
    throw new TwinlintError("invalid-option", reasonOf(thrown));
  }
}
