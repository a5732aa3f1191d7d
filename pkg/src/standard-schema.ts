import type { ModelName, Payload } from "./catalogue.js";
import { TwinlintError } from "./error.js";
import type { Release, ValidateOptions } from "./generated/types.js";
import { init } from "./init.js";
import type { Input } from "./input.js";
import { validate } from "./validate.js";

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path: readonly (string | number)[];
      }[];
    };

/** The interface that Zod, Valibot and ArkType share (standardschema.dev). */
export interface StandardSchema<Output> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "twinlint";
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: Output; readonly output: Output };
  };
}

/** A model as a validator for Hono, tRPC and form libraries. Only what fails the verdict is an issue. */
export function standardSchema<Name extends ModelName, In extends Release = "24.05">(
  model: Name,
  options?: Pick<ValidateOptions, "strict" | "rules"> & { release?: In },
): StandardSchema<Payload<Name, In>> {
  const check = (value: unknown): StandardResult<Payload<Name, In>> => {
    // Callers get the value back as the model's type, so text and bytes must not be read as JSON.
    const isData =
      typeof value === "object" && !ArrayBuffer.isView(value) && !(value instanceof ArrayBuffer);
    const input = (
      isData ? value : JSON.stringify(typeof value === "string" ? value : null)
    ) as Input;
    const { valid, diagnostics } = validate(input, { ...options, model });
    const failing = diagnostics.filter(
      ({ severity }) => severity === "error" || (options?.strict && severity === "warning"),
    );
    return valid
      ? { value: value as Payload<Name, In> }
      : { issues: failing.map(({ message, path }) => ({ message, path: keysOf(path, value) })) };
  };
  const checkWhenLoaded = (value: unknown) => {
    try {
      return check(value);
    } catch (thrown) {
      if (thrown instanceof TwinlintError && thrown.code === "not-loaded") {
        return init().then(() => check(value));
      }
      throw thrown;
    }
  };
  return { "~standard": { version: 1, vendor: "twinlint", validate: checkWhenLoaded } };
}

function keysOf(pointer: string, root: unknown): (string | number)[] {
  let value = root;
  return pointer
    .split("/")
    .slice(1)
    .map((segment) => {
      const key = Array.isArray(value)
        ? Number(segment)
        : segment.replaceAll("~1", "/").replaceAll("~0", "~");
      value = (value as Record<string | number, unknown> | undefined)?.[key];
      return key;
    });
}
