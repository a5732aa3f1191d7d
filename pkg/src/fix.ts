import { core } from "./core.js";
import type { Fixed, FixedAll, FixOptions } from "./generated/types.js";
import { type Input, keepingText, oneDocument } from "./input.js";
import { withoutEncoding } from "./options.js";

/** Applies the fixes that diagnostics carry, as small edits that keep the layout. */
export function fix(input: Input, options?: FixOptions): Fixed {
  return keepingText(
    input,
    core.run(({ fix }, wasm) =>
      fix(withoutEncoding(options), wasm.write(oneDocument(input), options)),
    ),
  );
}

/** `fix` for each document of an array, NDJSON, a registry's page or a test data container. */
export function fixAll(input: Input, options?: FixOptions): FixedAll {
  return keepingText(
    input,
    core.run(({ fixAll }, wasm) => fixAll(withoutEncoding(options), wasm.write(input, options))),
  );
}
