import { core } from "./core.js";
import type { Report, ValidateOptions } from "./generated/types.js";
import { type Input, oneDocument } from "./input.js";
import { validator } from "./prepared.js";

/** Asking for the size of the memory takes too long to do it after every small payload. */
const LARGE_INPUT_BYTES = 2 ** 20;

/** Checks one document. Bad data never throws: it is reported. */
export function validate(input: Input, options?: ValidateOptions): Report {
  try {
    const wasm = core.shared();
    const report = validator(wasm, options).validate(wasm.write(oneDocument(input), options));
    if (wasm.length > LARGE_INPUT_BYTES) {
      core.releaseIfLarge();
    }
    // The core gives the same object for every document without findings.
    const isClean = report.diagnostics.length === 0 && report.candidates.length === 0;
    return isClean ? { ...report, candidates: [], diagnostics: [] } : report;
  } catch (thrown) {
    throw core.failure(thrown);
  }
}

/** `validate(input, options).valid`, from as few checks as it takes. */
export function isValid(input: Input, options?: ValidateOptions): boolean {
  try {
    const wasm = core.shared();
    const valid = validator(wasm, options).isValid(wasm.write(oneDocument(input), options));
    if (wasm.length > LARGE_INPUT_BYTES) {
      core.releaseIfLarge();
    }
    return valid;
  } catch (thrown) {
    throw core.failure(thrown);
  }
}

/** A report for each document of an array, NDJSON, or an answer such as a page or a catalogue. */
export function validateAll(input: Input, options?: ValidateOptions): Report[] {
  return core.run((_, wasm) => validator(wasm, options).validateAll(wasm.write(input, options)));
}
