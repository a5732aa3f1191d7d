import { call, open } from "../engine.js";
import { TwinlintError } from "../error.js";
import type { Report, ValidateOptions } from "../generated/types.js";
import type { Input } from "../input.js";

export { init } from "../engine.js";
export { TwinlintError };

export type SchemaOptions = Pick<ValidateOptions, "strict" | "rules">;

export interface CompiledSchema {
  validate(input: Input): Report;
  /** A report for each document of an array or NDJSON. */
  validateAll(input: Input, options?: { ndjson?: boolean }): Report[];
}

/** Compiles a JSON Schema, such as SAMM generates for any model. Nothing is fetched. */
export function compileSchema(schema: Input, options?: SchemaOptions): CompiledSchema {
  let method: ReturnType<typeof open> | undefined = open("schema", options, schema);
  const restarting = <T>(operation: string, input: Input, layout?: object): T => {
    method ??= open("schema", options, schema);
    try {
      return method(operation, input, layout);
    } catch (thrown) {
      method = undefined;
      throw thrown;
    }
  };
  return {
    validate: (input) => restarting("validate", input),
    validateAll: (input, layout) => restarting("validateAll", input, layout),
  };
}

/** Whether a model's schema follows the data chain template of CX-0045. Positions are in the schema. */
export function checkTemplate(schema: Input, options?: SchemaOptions): Report {
  return call("checkTemplate", options, schema);
}
