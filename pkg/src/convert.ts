import { open, run } from "./engine.js";
import { TwinlintError } from "./error.js";
import type { ConvertedAll, ConvertSettings, TextConversion } from "./generated/types.js";
import { type Input, keepingText, oneDocument } from "./input.js";
import { converter } from "./prepared.js";

export type ConvertOptions = ConvertSettings & {
  /** Documents in which to look for the partners of linked parts, and for a part's sites. */
  with?: Input | readonly Input[];
};

export type Conversion = TextConversion & {
  /** `text`, parsed; `null` if the input is no document that twinlint knows. */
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
  return withOutput(
    keepingText(input, convertOnce<TextConversion>("convert", oneDocument(input), options)),
  );
}

/** Converts each document of an array, NDJSON or a registry's page in its place. */
export function convertAll(input: Input, options?: ConvertOptions): ConvertedAll {
  return keepingText(input, convertOnce("convertAll", input, options));
}

export function createConverter(options?: ConvertSettings): Converter {
  const method = open("converter", options);
  return {
    learn: (input) => method<Fault>("learn", input)?.message,
    needsOthers: () => method("needsOthers", ""),
    convert: (input) =>
      withOutput(keepingText(input, method<TextConversion>("convert", oneDocument(input)))),
    convertAll: (input, layout) =>
      keepingText(input, method<ConvertedAll>("convertAll", input, layout)),
  };
}

function convertOnce<T>(operation: string, input: unknown, options: ConvertOptions | undefined): T {
  const given = options?.with;
  const settings = given === undefined ? options : { ...options, with: undefined };
  const others: readonly unknown[] = Array.isArray(given)
    ? given
    : given === undefined || given === null
      ? []
      : [given];
  return run((wasm) => {
    if (others.length === 0) {
      return wasm.call(`converter.${operation}`, undefined, input, converter(wasm, settings));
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
      return wasm.call(`converter.${operation}`, undefined, input, handle);
    } finally {
      wasm.call("close", {}, "", handle);
    }
  });
}

function withOutput(conversion: TextConversion): Conversion {
  let output: unknown = null;
  try {
    output =
      conversion.to === null && !conversion.report.model ? null : JSON.parse(conversion.text);
  } catch {
    // The text is the unreadable input, and the report says why.
  }
  return Object.assign(conversion, { output });
}
