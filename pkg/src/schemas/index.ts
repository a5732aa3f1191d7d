import { Engine } from "../engine.js";
import { TwinlintError } from "../error.js";
import { bindings } from "../generated/twinlint-schemas/glue.js";
import type { Report, ValidateOptions } from "../generated/types.js";
import type { Input } from "../input.js";
import { plain, withoutEncoding } from "../options.js";
import type { WasmSource } from "../source.js";

export { TwinlintError };

const engine = /* @__PURE__ */ new Engine(bindings);

/** Loads this entry's WebAssembly module, as `init` of `twinlint` does. */
export function init(source?: WasmSource | Promise<WasmSource>): Promise<void> {
  return engine.init(source);
}

export type SchemaOptions = Pick<ValidateOptions, "strict" | "rules" | "encoding">;

export interface CompiledSchema {
  /** Its `type` is `object`, so a list can only hold documents, and may be read in pieces. */
  readonly describesObjects?: boolean;
  validate(input: Input): Report;
  /** A report for each document of an array or NDJSON. If the schema is of a list, that is one. */
  validateAll(input: Input, options?: { ndjson?: boolean }): Report[];
}

/** Compiles a JSON Schema, such as SAMM generates for any model. Nothing is fetched. */
export function compileSchema(schema: Input | boolean, options?: SchemaOptions): CompiledSchema {
  const compile = () =>
    engine.open(
      "schema",
      ({ Schema }, wasm) => new Schema(withoutEncoding(options), wasm.write(schema, options)),
    );
  type Own = ReturnType<typeof compile>;
  let own: Own | undefined = compile();
  const restarting: Own = (work) => {
    own ??= compile();
    try {
      return own(work);
    } catch (thrown) {
      own = undefined;
      throw thrown;
    }
  };
  return {
    describesObjects: restarting((held) => held.describesObjects()),
    validate: (input) => restarting((held, wasm) => held.validate(wasm.write(input, options))),
    validateAll: (input, layout) =>
      restarting((held, wasm) => held.validateAll(plain(layout), wasm.write(input, options))),
  };
}

/** Whether a model's schema follows the data chain template of CX-0045. Positions are in the schema. */
export function checkTemplate(schema: Input, options?: SchemaOptions): Report {
  return engine.run(({ checkTemplate }, wasm) =>
    checkTemplate(withoutEncoding(options), wasm.write(schema, options)),
  );
}
