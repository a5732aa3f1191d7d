import { open, run } from "./engine.js";
import { TwinlintError } from "./error.js";
import type { ConvertedAll, ConvertSettings, TextConversion } from "./generated/types.js";
import type { Input } from "./input.js";

export type ConvertOptions = ConvertSettings & {
  /** Documents in which to look for the partners of linked parts, and for a part's sites. */
  with?: Input | readonly Input[];
};

export type Conversion = TextConversion & {
  /** `text`, parsed; `null` if the input could not be read. */
  output: unknown;
};

/** Converts many inputs that refer to one another. */
export interface Converter {
  /** Takes partners and sites from an input, as `with` does. Gives what it could not read. */
  learn(input: Input): string | undefined;
  /** Whether a conversion so far has looked for something that `learn` supplies. */
  needsOthers(): boolean;
  convert(input: Input): Conversion;
  convertAll(input: Input, options?: { ndjson?: boolean }): ConvertedAll;
}

type Fault = { message: string } | null;

/** Migrates one document, with an account of every value. Bad data never throws. */
export function convert(input: Input, options?: ConvertOptions): Conversion {
  return withOutput(convertOnce("convert", input, options));
}

/** Converts each document of an array, NDJSON or a registry's page in its place. */
export function convertAll(input: Input, options?: ConvertOptions): ConvertedAll {
  return convertOnce("convertAll", input, options);
}

export function createConverter(options?: ConvertSettings): Converter {
  const method = open("converter", options);
  return {
    learn: (input) => method<Fault>("learn", input)?.message,
    needsOthers: () => method("needsOthers", ""),
    convert: (input) => withOutput(method("convert", input)),
    convertAll: (input, layout) => method("convertAll", input, layout),
  };
}

function convertOnce<T>(operation: string, input: Input, options: ConvertOptions | undefined): T {
  const isObject = typeof options === "object";
  const settings = isObject ? { ...options, with: undefined } : options;
  const others: unknown[] = isObject ? [options?.with ?? []].flat() : [];
  return run((wasm) => {
    if (others.length === 0) {
      return wasm.call(operation, settings, input);
    }
    const handle = wasm.call("converter", settings, "") as number;
    try {
      for (const [position, other] of others.entries()) {
        const fault = wasm.call("converter.learn", {}, other, handle) as Fault;
        if (fault) {
          const message = `bad option with[${position}]: ${fault.message}`;
          throw new TwinlintError("invalid-option", message);
        }
      }
      return wasm.call(`converter.${operation}`, { ndjson: options?.ndjson }, input, handle);
    } finally {
      wasm.call("close", {}, "", handle);
    }
  });
}

function withOutput(conversion: TextConversion): Conversion {
  let output: unknown = null;
  try {
    output = JSON.parse(conversion.text);
  } catch {
    // The text is the unreadable input, and the report says why.
  }
  return Object.assign(conversion, { output });
}
