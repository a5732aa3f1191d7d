import { ask, failure, instance, releaseIfLarge, run } from "./engine.js";
import type { Report, ValidateOptions } from "./generated/types.js";
import { type Input, oneDocument } from "./input.js";
import { validator } from "./prepared.js";

const LARGE_INPUT_BYTES = 2 ** 20;

/** By the position that the core gives for a document without findings. */
const modelIds: string[] = [];

/** Checks one document. Bad data never throws: it is reported. */
export function validate(input: Input, options?: ValidateOptions): Report {
  try {
    const wasm = instance();
    const handle = validator(wasm, options);
    const length = wasm.write(oneDocument(input));
    const result = wasm.exports.validate(handle, wasm.kind, length);
    const report = result < 0 ? (wasm.answer(result) as Report) : cleanReport(result);
    if (length > LARGE_INPUT_BYTES) {
      releaseIfLarge();
    }
    return report;
  } catch (thrown) {
    throw failure(thrown);
  }
}

/** `validate(input, options).valid`, from as few checks as it takes. */
export function isValid(input: Input, options?: ValidateOptions): boolean {
  try {
    const wasm = instance();
    const handle = validator(wasm, options);
    const length = wasm.write(oneDocument(input));
    const valid = wasm.exports.is_valid(handle, wasm.kind, length) !== 0;
    if (length > LARGE_INPUT_BYTES) {
      releaseIfLarge();
    }
    return valid;
  } catch (thrown) {
    throw failure(thrown);
  }
}

/** A report for each document of an array, NDJSON, a registry's page or a test data container. */
export function validateAll(input: Input, options?: ValidateOptions): Report[] {
  return run((wasm) => wasm.call("validator.validateAll", {}, input, validator(wasm, options)));
}

function cleanReport(result: number): Report {
  const position = result >> 1;
  modelIds[position] ??= ask<string>("modelId", position);
  return {
    valid: true,
    model: modelIds[position],
    detected: (result & 1) === 1,
    candidates: [],
    diagnostics: [],
    truncated: false,
  };
}
